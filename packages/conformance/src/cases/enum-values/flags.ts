import { own, type Topic } from '../../case.ts';

const PERM = { NONE: 0, READ: 4, WRITE: 2, RUN: 1, EDIT: 6 };

export const flagCases: Topic = [
  own('a flag lists its single bits', ({ intFlag, namesOf, valuesOf }, expect) => {
    const Perm = intFlag('Perm', PERM);
    expect.equal(Perm, PERM);
    expect.equal(
      [valuesOf(Perm), namesOf(Perm)],
      [
        [4, 2, 1],
        ['READ', 'WRITE', 'RUN'],
      ],
    );
  }),

  own('the option or one written bigint makes every value a bigint', ({ intFlag }, expect) => {
    expect.equal(intFlag('Wide', 'A B', { bigint: true }), { A: 1n, B: 2n });
    expect.equal(intFlag('Wide', { A: 2 ** 40 }, { bigint: true }), { A: 2n ** 40n });
    expect.equal(intFlag('Wide', { A: 2 ** 31, B: 1n }), { A: 2n ** 31n, B: 1n });
  }),

  own('any combination is a value, and an unknown bit is none', (api, expect) => {
    const [Perm, Wide] = [api.intFlag('Perm', 'A B'), api.intFlag('Wide', 'A B', { bigint: true })];
    for (const value of [0, 1, 2, 3]) {
      expect.same(api.fromValue(Perm, value), value);
      expect.true(api.isValue(Wide, BigInt(value)));
    }
    for (const value of [4, 5, -1, 1.5, 2 ** 32, 2 ** 32 + 1, Number.NaN, '1', 1n, true, null]) {
      expect.false(api.isValue(Perm, value), String(value));
      for (const call of [api.fromValue, api.nameOf, api.bitsOf, api.invert]) {
        expect.throws(() => call(Perm, value), api.ValueError, / is not a valid Perm$/);
      }
    }
    for (const value of [1, 4n, -1n]) expect.false(api.isValue(Wide, value), String(value));
  }),

  own(
    'a combination is named by its member, or else by its bits',
    ({ intFlag, nameOf }, expect) => {
      const Perm = intFlag('Perm', PERM);
      const names = [0, 5, 6, 7].map((value) => nameOf(Perm, value));
      expect.equal(names, ['NONE', 'READ|RUN', 'EDIT', 'READ|WRITE|RUN']);
      expect.same(nameOf(intFlag('Perm', 'A'), 0), '');
      const Masked = intFlag('Masked', { NONE: 0n, A: 1n, LOW: 6n, HIGH: 24n });
      const masked = [7n, 3n, 2n, 15n].map((value) => nameOf(Masked, value));
      expect.equal(masked, ['A|LOW', 'A|2', '2', 'A|LOW|8']);
    },
  ),

  own("bitsOf lists a value's bits in the flag's order", ({ bitsOf, intFlag }, expect) => {
    const Perm = intFlag('Perm', PERM);
    expect.equal(
      [0, 2, 5, 6].map((value) => bitsOf(Perm, value)),
      [[], [2], [4, 1], [4, 2]],
    );
    expect.equal(bitsOf(intFlag('Masked', { MASK: 7n, C: 4n }), 7n), [4n, 1n, 2n]);
  }),

  own('invert gives the named bits that a value lacks', ({ intFlag, invert }, expect) => {
    const Perm = intFlag('Perm', PERM);
    expect.equal(
      [0, 4, 6, 7].map((value) => invert(Perm, value)),
      [7, 3, 1, 0],
    );
    const Masked = intFlag('Masked', { A: 1n, B: 2n, MASK: 255n });
    expect.equal(
      [1n, 5n, 255n].map((value) => invert(Masked, value)),
      [2n, 2n, 0n],
    );
    expect.same(invert(intFlag('Empty', []), 0), 0);
  }),

  own('bitsOf and invert take a foreign object for a flag, but no other enum', (api, expect) => {
    const { bitsOf, intEnum, invert, isValue } = api;
    const Perm: Record<string, unknown> = { 1: 'R', 2: 'W', R: 1, W: 2, describe() {} };
    expect.equal([bitsOf(Perm, 3), invert(Perm, 1)], [[1, 2], 2]);
    expect.false(isValue(Perm, 3));
    Perm.X = 4;
    expect.same(invert(Perm, 1), 6);
    expect.same(invert({ LOW: 1n, FAR: 1n << 70n }, 1n), 1n << 70n);
    expect.throws(() => bitsOf({ A: 'a' }, 1), TypeError, /^A must be a safe integer/);
    const text = 'Step is not a flag; define it with intFlag';
    expect.throws(() => invert(intEnum('Step', 'A B'), 1), TypeError, text);
  }),

  own('hasAll needs every bit, and hasAny one', ({ hasAll, hasAny }, expect) => {
    for (const [value, bits, all, any] of [
      [5, 5, true, true],
      [5, 1, true, true],
      [5, 3, false, true],
      [5, 2, false, false],
      [5, 0, true, false],
      [0, 0, true, false],
      [~2, 1 << 31, true, true],
    ] as const) {
      const [wide, wideBits] = [BigInt(value) << 64n, BigInt(bits) << 64n];
      expect.equal([hasAll(value, bits), hasAny(value, bits)], [all, any]);
      expect.equal([hasAll(wide, wideBits), hasAny(wide, wideBits)], [all, any]);
    }
  }),

  own('hasAll and hasAny refuse what the operator would convert or cut', (api, expect) => {
    const text = /^bits must be two 32-bit integers or two bigints, not /;
    for (const has of [api.hasAll, api.hasAny]) {
      for (const wrong of [undefined, null, '1', true, 1.5, 2 ** 31, 2 ** 32 + 1, 1n, [1]]) {
        expect.throws(() => has(1, wrong), TypeError, text);
        expect.throws(() => has(wrong, 1), TypeError, text);
      }
      expect.throws(() => has('1', 1n), TypeError, text);
    }
  }),
];
