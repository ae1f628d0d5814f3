import type { Loose } from '../../../api.ts';
import { type Draft, port } from '../../../case.ts';

const TIERS = { LOW: 1, MID: 2, TOP: 3 };

/** The members, followed by an alias if the upstream test has one. */
const bodyFor = (method: string, members: object, aliasOf: Loose): object =>
  method.endsWith('_with_aliases') ? { ...members, PEAK: aliasOf('TOP') } : members;

function matches(method: string): Draft {
  return port(`TestOrder.${method}`, ({ Enum, aliasOf }, expect) => {
    const Tier = Enum('Tier', bodyFor(method, TIERS, aliasOf), { order: 'LOW MID TOP' });
    expect.equal(Tier.names, ['LOW', 'MID', 'TOP']);
  });
}

function mismatches(method: string, members: object, order: string): Draft {
  const list = (names: string[]) => `['${names.join("', '")}']`;
  return port(`TestOrder.${method}`, ({ Enum, aliasOf }, expect) => {
    expect.throws(
      () => Enum('Tier', bodyFor(method, members, aliasOf), { order }),
      TypeError,
      `member order does not match _order_:\n  ${list(Object.keys(members))}\n  ${list(order.split(' '))}`,
    );
  });
}

export const orderCases = [
  matches('test_same_members'),
  matches('test_same_members_with_aliases'),
  mismatches('test_same_members_wrong_order', { LOW: 1, TOP: 3, MID: 2 }, 'LOW MID TOP'),
  mismatches('test_order_has_extra_members', TIERS, 'LOW MID TOP MAX'),
  mismatches('test_order_has_extra_members_with_aliases', TIERS, 'LOW MID TOP MAX'),
  mismatches('test_enum_has_extra_members', { ...TIERS, MAX: 4 }, 'LOW MID TOP'),
  mismatches('test_enum_has_extra_members_with_aliases', { ...TIERS, MAX: 4 }, 'LOW MID TOP'),
];
