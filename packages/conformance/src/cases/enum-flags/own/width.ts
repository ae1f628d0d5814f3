import { own } from '../../../case.ts';

const names = (count: number) => Array.from({ length: count }, (_, at) => `F${at}`);
const outgrows = (owner: string, value: bigint) =>
  `${owner}: ${value} needs more than the 53 bits of a number; define the flag with { bigint: true }`;
const TOO_WIDE = 'F: the value is past the limit of 65,536 bits';
const LIMIT = 1n << 65_536n;

export const widthCases = [
  own('bits 31, 32 and 52 behave as bit 0 does', ({ Flag, repr }, expect) => {
    const F = Flag('F', names(40));
    expect.same(F.F0.or(F.F31).value, 2147483649);
    expect.same(repr(F(2 ** 32 + 1)), '<F.F0|F32: 4294967297>');
    const G = Flag('G', names(53));
    expect.equal([G.all.value, G.all.size, G(-1)], [Number.MAX_SAFE_INTEGER, 53, G.all]);
    for (const at of [0, 31, 32, 52]) {
      const bit = G[`F${at}`];
      expect.equal([bit.value, bit.isEmpty, bit.size, [...bit]], [2 ** at, false, 1, [bit]]);
      expect.same(bit.not().value, Number.MAX_SAFE_INTEGER - 2 ** at);
    }
  }),
  own('a number flag cannot outgrow 53 bits', (api, expect) => {
    const { Flag, IntFlag, ValueError, extendEnum } = api;
    const bit = 2n ** 53n;
    expect.throws(() => Flag('F', names(54)), ValueError, outgrows('F.F53', bit));
    expect.same(Flag('F', { ALL: Number.MAX_SAFE_INTEGER }).ALL.value, Number.MAX_SAFE_INTEGER);
    const F = IntFlag('F', 'A');
    expect.throws(() => extendEnum(F, 'B', bit), ValueError, outgrows('F.B', bit));
    expect.throws(() => F(bit), ValueError, outgrows('F', bit));
    expect.throws(() => F.A.or(bit), ValueError, outgrows('F', bit + 1n));
    expect.equal([F.has(bit), F(bit - 1n).value], [false, Number.MAX_SAFE_INTEGER]);
    expect.same(extendEnum(F, 'B', 2n).value, 2);
    const Ejecting = IntFlag('F', 'A', { boundary: 'eject' });
    expect.throws(() => Ejecting(-bit), ValueError, outgrows('F', -bit));
    expect.same(Ejecting(1n - bit), Number.MIN_SAFE_INTEGER);
    expect.same(IntFlag('F', 'A', { boundary: 'conform' })(bit + 1n).value, 1);
  }),
  own('the option or any bigint makes every value a bigint', (api, expect) => {
    const { Flag, auto, extendEnum } = api;
    for (const F of [
      Flag('F', 'A B', { bigint: true }),
      Flag('F', 'A B', { start: 1n }),
      Flag('F', { A: 1, B: 2n }),
      Flag('F', { A: 1n, B: auto() }),
    ]) {
      expect.equal([...F.values, F.none.value, F(3).value], [1n, 2n, 0n, 3n]);
      expect.equal([F(1), F(3)], [F(1n), F(3n)]);
      expect.same(extendEnum(F, 'C', 4).value, 4n);
    }
    expect.equal(Flag('F', 'A B', { bigint: false }).values, [1, 2]);
    expect.same(Flag('F', names(100), { bigint: true }).F99.value, 2n ** 99n);
    expect.same(Flag('F', { A: 2n ** 60n, B: auto() }).B.value, 2n ** 61n);
  }),
  own('a generated argument has the type of the flag', ({ Flag, auto }, expect) => {
    for (const [bigint, type] of [
      [true, 'bigint'],
      [false, 'number'],
    ]) {
      const F = Flag('F', { A: [1, auto()] }, { bigint, init: 'value extra' });
      expect.same(typeof F.A.extra, type);
    }
  }),
  own('wide values that round to one number stay apart', ({ IntFlag }, expect) => {
    const F = IntFlag('F', { A: 1n, TOP: 2n ** 53n });
    expect.equal([F(2n ** 53n + 1n).name, F(2n ** 53n).name], ['A|TOP', 'TOP']);
    expect.same(F.TOP.or(2n ** 70n).name, 'TOP|1180591620717411303424');
  }),
  own('a member may be 65536 bits wide and no more', ({ Flag, ValueError, auto }, expect) => {
    const F = Flag('F', { A: 1, B: LIMIT >> 2n, TOP: auto() });
    expect.true(F.TOP.value === LIMIT >> 1n);
    expect.equal([F.A.not().name, F.all.size], ['B|TOP', 3]);
    for (const body of [{ A: LIMIT }, { A: -LIMIT - 1n }, { A: LIMIT >> 1n, B: auto() }]) {
      expect.throws(() => Flag('F', body), ValueError, TOO_WIDE);
    }
    expect.throws(() => Flag('F', 'A', { start: LIMIT }), ValueError, TOO_WIDE);
  }),
  own('a value may be 65536 bits wide and no more', ({ IntFlag, ValueError }, expect) => {
    const F = IntFlag('F', { A: 1n });
    const widest = F(LIMIT - 1n);
    expect.same(widest.size, 65_536);
    for (const text of [String(widest), `0b${'1'.repeat(65_536)}`, `0x000${'f'.repeat(16_384)}`]) {
      expect.true(F.parse(text) === widest);
    }
    expect.same(F.parse(`0X${'0'.repeat(70_000)}1`), F.A);
    expect.same(F.parse(`${'0'.repeat(70_000)}1`), F.A);
    expect.false(F.has(LIMIT));
    for (const past of [
      () => F(LIMIT),
      () => F(-LIMIT - 1n),
      () => F.A.or(LIMIT),
      () => F.parse(String(LIMIT)),
      () => F.parse('9'.repeat(1_000_000)),
    ]) {
      expect.throws(past, ValueError, TOO_WIDE);
    }
  }),
  own('an error about a wide value stays short', ({ Flag, ValueError }, expect) => {
    const error = expect.throws(
      () => Flag('F', { A: 1n })(LIMIT - 1n),
      ValueError,
      /invalid value/,
    );
    expect.true(error.message.length < 700);
  }),
];
