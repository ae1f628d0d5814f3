import { own } from '../../../case.ts';

const UNSAFE =
  'is not a safe integer, so bits may be lost; write it as a bigint, with { bigint: true }';

export const valueCases = [
  own('auto takes the bit above the highest value', ({ Flag, auto }, expect) => {
    expect.same(Flag('F', { A: 8, B: 1, C: auto() }).C.value, 16);
    expect.same(Flag('F', { A: 1, MASK: 13, C: auto() }).C.value, 16);
    expect.same(Flag('F', { NONE: 0, A: auto() }).A.value, 1);
    expect.equal(Flag('F', 'A B', { start: 3 }).toObject(), { A: 3, B: 4 });
    expect.equal(Flag('F', 'A B', { start: 0 }).toObject(), { A: 0, B: 1 });
  }),
  own('auto needs an integer to go on from', ({ Flag, ValueError, auto }, expect) => {
    expect.throws(() => Flag('F', { A: null, B: auto() }), TypeError, 'invalid flag value null');
    expect.throws(() => Flag('F', { A: 1.5, B: auto() }), TypeError, 'invalid flag value 1.5');
    const define = () => Flag('F', { A: 2 ** 53, B: auto() });
    expect.throws(define, ValueError, `F: 9007199254740992 ${UNSAFE}`);
  }),
  own('a member must be an exact integer', ({ Flag, IntFlag, ValueError, repr }, expect) => {
    for (const Kind of [Flag, IntFlag]) {
      for (const A of [1.5, Number.NaN, Number.POSITIVE_INFINITY, '1', true]) {
        expect.throws(() => Kind('F', { A }), TypeError, `F.A needs an integer, not ${repr(A)}`);
      }
      expect.throws(() => Kind('F', { A: 2 ** 53 }), ValueError, `F.A: 9007199254740992 ${UNSAFE}`);
    }
    expect.throws(() => IntFlag('F', { A: null }), TypeError, 'F.A needs an integer, not null');
  }),
  own('an integer member of another enum can be a value', ({ Enum, Flag, IntEnum }, expect) => {
    expect.same(Flag('F', { A: IntEnum('N', { FOUR: 4 }).FOUR }).A.value, 4);
    const define = () => Flag('F', { A: Enum('N', { FOUR: 4 }).FOUR });
    expect.throws(define, TypeError, 'F.A needs an integer, not <N.FOUR: 4>');
  }),
  own('a negative member is an inversion within the bits of the flag', ({ Flag }, expect) => {
    const Y = Flag('Y', { A: 1, B: 2, D: ~1, ALL: -1 });
    expect.equal([Y.D, Y.A.or(Y.B)], [Y.B, Y.ALL]);
    expect.same(Y.ALL.value, 3);
    expect.same(Flag('F', { ALL: -1, A: 1, D: 8 }).ALL.value, 9);
    expect.same(Flag('F', { A: 1, NONE: ~1 }).NONE.value, 0);
    expect.same(Flag('F', { A: 1, B: 2 ** 20, REST: ~(2 ** 20) }).REST.value, 1);
    expect.same(Flag('F', { A: 1n, B: 2n ** 31n, HIGH: -(2n ** 31n) }).HIGH.value, 2n ** 31n);
    expect.same(Flag('F', { A: 1, B: 2 ** 40, HIGH: -(2 ** 31) - 2 }).HIGH.value, 2 ** 40);
    expect.same(Flag('F', { A: 1, SOME: -(2 ** 16) + 1 }).SOME.value, 1);
  }),
  own('a shift into bit 31 is refused with the remedy', ({ Flag, ValueError }, expect) => {
    expect.throws(
      () => Flag('F', { TOP: 1 << 31 }),
      ValueError,
      'F.TOP is -2147483648, as a shift into bit 31 is negative in JavaScript; write 2 ** 31 for 1 << 31, or 2147483648 here',
    );
    for (const [body, meant] of [
      [{ A: 1, TOP: 0xff << 24 }, 0xff000000],
      [{ A: 1, TOP: 0xffff << 16 }, 0xffff0000],
      [{ A: 1, TOP: (1 << 31) | 1 }, 0x80000001],
      [{ LOW: 0xffff, TOP: 0xffff << 16 }, 0xffff0000],
      [{ LOW: 2 ** 31 - 1, FAR: 2 ** 40, TOP: 1 << 31 }, 0x80000000],
    ]) {
      expect.throws(
        () => Flag('F', body),
        ValueError,
        new RegExp(`^F.TOP is -.* or ${meant} here$`),
      );
    }
  }),
  own('a null member takes part in no operation', ({ Flag, aliasOf, repr }, expect) => {
    const N = Flag('N', { A: 1, E: null });
    expect.equal([N(null), N.E.value, N.E.isEmpty, N.E.size, [...N.E]], [N.E, null, true, 0, []]);
    expect.equal([[...N], repr(N(0))], [[N.A], '<N: 0>']);
    const symbols = { or: '|', and: '&', xor: '^', without: '&', has: 'in', hasAny: 'in' };
    for (const [method, symbol] of Object.entries(symbols)) {
      const text = `'N.E' cannot be combined with other flags with ${symbol}`;
      expect.throws(() => N.A[method](N.E), TypeError, text);
      expect.throws(() => N.E[method](N.A), TypeError, text);
    }
    expect.throws(() => N.E.not(), TypeError, "'N.E' cannot be inverted");
    const text = "'N.E' cannot be combined with other flags with |";
    expect.throws(() => N.of('A', 'E'), TypeError, text);
    expect.throws(() => Flag('N', { A: 1, E: null, B: aliasOf('A', 'E') }), TypeError, text);
  }),
  own('options are checked', ({ Flag }, expect) => {
    expect.throws(
      () => Flag('F', 'A', { boundary: 'STRICT' }),
      TypeError,
      "F: boundary must be STRICT, CONFORM, EJECT or KEEP, not 'STRICT'",
    );
    const define = () => Flag('F', 'A', { bigint: 1 });
    expect.throws(define, TypeError, 'F: bigint must be a boolean, not 1');
  }),
  own('order is checked on the single bits', ({ Flag }, expect) => {
    const body = { B: 2, A: 1, BOTH: 3 };
    expect.equal(Flag('F', body, { order: 'B BOTH A' }).names, ['B', 'A']);
    expect.throws(() => Flag('F', body, { order: 'A B' }), TypeError, /order does not match/);
  }),
  own(
    'an order with no single bit checks nothing, but an alias of one counts',
    ({ Flag }, expect) => {
      const body = { R: 1, W: 2, READ: 1, RW: 3, NONE: 0 };
      for (const order of ['RW', 'NONE'])
        expect.equal(Flag('F', body, { order }).names, ['R', 'W']);
      for (const order of ['READ', 'RW READ']) {
        const text = "member order does not match _order_:\n  ['R', 'W']\n  []";
        expect.throws(() => Flag('F', body, { order }), TypeError, text);
      }
    },
  ),
];
