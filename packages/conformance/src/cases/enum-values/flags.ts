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

  own('distinct changes nothing at run time', (api, expect) => {
    for (const distinct of [true, false, undefined]) {
      const Perm = api.intFlag('Perm', PERM, { distinct });
      expect.equal(Perm, PERM);
      expect.same(api.nameOf(Perm, Perm.READ | Perm.RUN), 'READ|RUN');
      expect.equal(api.extend(Perm, 'NEW'), { ...PERM, NEW: 8 });
      expect.equal(api.intFlag('Wide', 'A B', { bigint: true, distinct }), { A: 1n, B: 2n });
    }
    const text = "Perm: distinct must be true or false, not 'yes'";
    expect.throws(() => api.intFlag('Perm', PERM, { distinct: 'yes' }), TypeError, text);
  }),

  own('knownBits drops the bits that a flag lacks, as CONFORM does', (api, expect) => {
    const members = { A: 1, C: 4, MASK: 48 };
    const [Perm, Wide] = [false, true].map((bigint) => api.intFlag('Perm', members, { bigint }));
    for (const [given, known] of [
      [0, 0],
      [5, 5],
      [7, 5],
      [9, 1],
      [16, 16],
      [2, 0],
      [-1, 53],
      [-100, 20],
      [2 ** 40 + 5, 5],
      [Number.MAX_SAFE_INTEGER, 53],
    ] as const) {
      expect.same(api.knownBits(Perm, given), known, String(given));
      expect.same(api.knownBits(Wide, BigInt(given)), BigInt(known), String(given));
    }
    expect.equal(api.bitsOf(Perm, api.knownBits(Perm, 13)), [1, 4]);
    expect.same(api.knownBits(api.intFlag('Empty', []), 7), 0);
  }),

  own('knownBits takes a derived flag or a native enum, but no other enum', (api, expect) => {
    const { except, extend, intEnum, intFlag, knownBits } = api;
    const Perm = intFlag('Perm', 'READ WRITE');
    expect.equal([knownBits(except(Perm, 'READ'), 15), knownBits(extend(Perm, 'RUN'), 15)], [2, 7]);
    expect.same(knownBits({ 1: 'R', 4: 'X', R: 1, X: 4 }, 15), 5);
    expect.same(knownBits({ FAR: 1n << 70n }, (1n << 71n) - 1n), 1n << 70n);
    const text = 'Step is not a flag; define it with intFlag';
    expect.throws(() => knownBits(intEnum('Step', 'A B'), 1), TypeError, text);
  }),

  own('knownBits refuses what is no exact integer of the right type', (api, expect) => {
    const [Perm, Wide] = [false, true].map((bigint) => api.intFlag('Perm', 'A B', { bigint }));
    const text = / is not a valid Perm$/;
    for (const value of ['1', true, null, undefined, [1], 1.5, Number.NaN, 2 ** 53]) {
      expect.throws(() => api.knownBits(Perm, value), api.ValueError, text);
      expect.throws(() => api.knownBits(Wide, value), api.ValueError, text);
    }
    expect.throws(() => api.knownBits(Perm, 1n), api.ValueError, text);
    expect.throws(() => api.knownBits(Wide, 1), api.ValueError, text);
  }),
];
