import type { Api, Loose } from '../../../api.ts';
import { own } from '../../../case.ts';
import type { Expect } from '../../../expect.ts';

const AUDIT = 2n ** 60n;

/** What `JSON.parse` makes of `AUDIT` with two low bits. It equals `AUDIT`. */
const ROUNDED: number = JSON.parse(`${AUDIT + 3n}`);

/** Checks that no way into an enum, or into a view of it, takes `input`. */
function checkRefused(api: Api, expect: Expect, whole: Loose, input: unknown): void {
  const { ValueError, except, openEnum, subset, textSchema } = api;
  const views = [subset(whole, 'AUDIT'), except(whole, 'READ')];
  if (!Array.isArray(input)) views.push(openEnum(whole), openEnum(views[0]));
  for (const type of [whole, ...views]) {
    expect.throws(() => type(input), ValueError);
    expect.throws(() => type.parse(input), ValueError);
    const found = [type.has(input), type.get(input), type.tryParse(input)];
    expect.equal(found, [false, undefined, undefined], whole.name);
    for (const schema of [type, textSchema(type)]) {
      expect.ok(schema['~standard'].validate(input).issues, whole.name);
    }
  }
}

export const unsafeNumberCases = [
  own('an unsafe number never finds a bigint member', (api, expect) => {
    for (const kind of [
      'Enum',
      'IntEnum',
      'OrderedEnum',
      'UniqueEnum',
      'MultiValueEnum',
    ] as const) {
      const Perm = api[kind](kind, { READ: 1n, AUDIT });
      checkRefused(api, expect, Perm, ROUNDED);
      expect.equal(
        [Perm(1), Perm(AUDIT), Perm.parse(`${AUDIT}`)],
        [Perm.READ, Perm.AUDIT, Perm.AUDIT],
      );
    }
    const Card = api.NoAliasEnum('Card', { READ: 1n, AUDIT });
    for (const type of [Card, api.subset(Card, 'AUDIT')]) {
      expect.equal([type.has(ROUNDED), type.has(AUDIT)], [false, true]);
    }
  }),
  own('an unsafe number never finds a flag, under any boundary', (api, expect) => {
    for (const kind of ['Flag', 'IntFlag'] as const) {
      for (const boundary of ['strict', 'conform', 'eject', 'keep']) {
        const Perm = api[kind](kind, { READ: 1n, WRITE: 2n, AUDIT }, { boundary });
        checkRefused(api, expect, Perm, ROUNDED);
        expect.throws(() => Perm.parse([1, ROUNDED]), api.ValueError);
        expect.same(Perm.parse(`${AUDIT + 3n}`), Perm.all);
      }
    }
  }),
  own('an unsafe number is no operand of a flag', ({ IntFlag, ValueError, openEnum }, expect) => {
    const Perm = IntFlag('Perm', { READ: 1n, AUDIT }, { boundary: 'strict' });
    for (const flag of [Perm.all, openEnum(Perm)(AUDIT + 2n)]) {
      for (const operator of ['or', 'and', 'xor', 'has', 'hasAny', 'without']) {
        expect.throws(() => flag[operator](ROUNDED), ValueError);
      }
      expect.true(flag.has(AUDIT));
    }
  }),
  own('an unsafe number finds no bigint in a tuple, or in an alias', (api, expect) => {
    const Pair = api.Enum('Pair', { READ: [1n, 0], AUDIT: [AUDIT, 0] });
    checkRefused(api, expect, Pair, [ROUNDED, 0]);
    expect.equal([Pair([1, 0]), Pair([AUDIT, 0])], [Pair.READ, Pair.AUDIT]);
    const Perm = api.Enum('Perm', { READ: 1n, AUDIT: 2n });
    api.addValueAlias(Perm.AUDIT, AUDIT);
    checkRefused(api, expect, Perm, ROUNDED);
  }),
  own('ensureMember and mergeEnums take no unsafe number for a bigint', (api, expect) => {
    const { Enum, ensureMember, mergeEnums } = api;
    for (const kind of ['Enum', 'IntEnum', 'Flag', 'IntFlag'] as const) {
      const Perm = api[kind]('Perm', { AUDIT, LOG: AUDIT });
      for (const name of ['AUDIT', 'LOG']) {
        expect.throws(() => ensureMember(Perm, name, ROUNDED), 'TypeError');
        expect.same(ensureMember(Perm, name, AUDIT), Perm.AUDIT);
      }
    }
    const [exact, rounded] = [AUDIT, ROUNDED].map((value) => Enum('Perm', { AUDIT: value }));
    expect.throws(() => mergeEnums('Both', exact, rounded), 'TypeError', /AUDIT/);
  }),
  own('a number that is a member finds it, however large', ({ Enum }, expect) => {
    const Size = Enum('Size', { HUGE: 2 ** 70 });
    expect.equal([Size(2 ** 70), Size(2n ** 70n)], [Size.HUGE, Size.HUGE]);
    const Both = Enum('Both', { EXACT: AUDIT, NEAR: ROUNDED });
    expect.equal([Both(AUDIT).name, Both(ROUNDED).name], ['EXACT', 'NEAR']);
  }),
  own('an unsafe number never finds a bigint constant', ({ NamedConstant }, expect) => {
    const Limit = NamedConstant('Limit', { AUDIT });
    expect.equal([Limit.has(ROUNDED), Limit.has(AUDIT)], [false, true]);
  }),
];
