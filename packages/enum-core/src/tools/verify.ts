import { StrEnum } from '../kinds/str-enum.ts';
import * as fail from '../messages.ts';
import { type Registry, registryOf } from '../registry/registry.ts';
import type { AnyEnum } from '../types/any-enum.ts';
import type { AnyMember, MemberOf } from '../types/member.ts';
import type { NoView } from './views/view-types.ts';

/**
 * The conditions that {@link verify} checks.
 *
 * @example
 * verify(Color, EnumCheck.UNIQUE);
 */
export const EnumCheck = /* @__PURE__ */ StrEnum('EnumCheck', {
  CONTINUOUS: 'no skipped integer values',
  NAMED_FLAGS: 'multi-flag aliases may not contain unnamed flags',
  UNIQUE: 'one name per value',
});

/** A member of {@link EnumCheck}. */
export type EnumCheck = MemberOf<typeof EnumCheck>;

// A call that is marked pure can be dropped by a bundler, and a property read cannot.
const checkNamed = <Name extends EnumCheck['name']>(name: Name): (typeof EnumCheck)[Name] =>
  EnumCheck[name];

/**
 * No value is skipped between the lowest and the highest.
 *
 * @example
 * verify(Enum('Step', { A: 1, C: 3 }), CONTINUOUS); // throws ValueError
 */
export const CONTINUOUS: typeof EnumCheck.CONTINUOUS = /* @__PURE__ */ checkNamed('CONTINUOUS');

/**
 * Every bit in a flag's multi-bit members has a member of its own.
 *
 * @example
 * verify(Flag('Perm', { R: 1, ALL: 7 }), NAMED_FLAGS); // throws ValueError
 */
export const NAMED_FLAGS: typeof EnumCheck.NAMED_FLAGS = /* @__PURE__ */ checkNamed('NAMED_FLAGS');

/**
 * No member has an alias.
 *
 * @example
 * verify(Enum('Step', { A: 1, B: 1 }), UNIQUE); // throws ValueError
 */
export const UNIQUE: typeof EnumCheck.UNIQUE = /* @__PURE__ */ checkNamed('UNIQUE');

/**
 * Returns the enum if it passes every check, and throws `ValueError` if not.
 *
 * @example
 * const Step = verify(Enum('Step', 'A B C'), UNIQUE, CONTINUOUS);
 */
export function verify<Type extends AnyEnum>(type: Type & NoView, ...checks: EnumCheck[]): Type {
  const registry = registryOf(type, 'verify');
  for (const given of checks) {
    // By value, so that a check from another copy of this package is found too.
    const check = EnumCheck.get(given)?.name;
    if (!check) throw fail.badArgument('verify', 'members of EnumCheck', given);
    if (registry.hooks.verify?.(check)) continue;
    if (check === 'UNIQUE') refuseAliases(registry, 'aliases');
    if (check === 'CONTINUOUS') refuseGaps(registry.name, registry.listed);
  }
  return type;
}

/**
 * Returns the enum if no member has an alias, and throws `ValueError` if one does.
 *
 * @example
 * const Color = unique(Enum('Color', { RED: 1, GREEN: 2 }));
 */
export function unique<Type extends AnyEnum>(type: Type & NoView): Type {
  refuseAliases(registryOf(type, 'unique'), 'duplicate values');
  return type;
}

function refuseAliases({ members, type }: Pick<Registry, 'members' | 'type'>, what: string): void {
  const aliases = [...members]
    .filter(([name, member]) => name !== member.name)
    .map(([name, member]) => `${name} -> ${member.name}`);
  if (aliases.length) throw fail.aliasesFound(what, type, aliases);
}

function refuseGaps(owner: string, listed: ReadonlySet<AnyMember>): void {
  if (listed.size < 2) return;
  const values = [...listed].map(({ name, value }) => {
    if (typeof value === 'bigint' || Number.isInteger(value)) return value as number | bigint;
    throw fail.wrongType(owner, name as string, 'an integer for CONTINUOUS', value);
  });
  values.sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));
  // The message has room for fewer than this, however wide a gap is.
  const most = 128;
  const missing: bigint[] = [];
  let expected = BigInt(values[0] as number);
  for (const value of values) {
    while (expected < value && missing.length < most) missing.push(expected++);
    expected = BigInt(value) + 1n;
  }
  if (missing.length) throw fail.missingValues(owner, missing);
}
