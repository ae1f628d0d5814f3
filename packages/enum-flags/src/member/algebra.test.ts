import { extendEnum, Flag, IntFlag } from '@pyenum/enum-flags';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 300 });

const bitAt = (at) => 1n << BigInt(at);
const union = (positions) => positions.reduce((bits, at) => bits | bitAt(at), 0n);

/** A flag with members at some positions, in any order, and three sets of those positions. */
const worlds = fc.boolean().chain((bigint) => {
  const edge = fc.constantFrom(0, 9, 10, 30, 31, 32, 52, ...(bigint ? [53, 61, 62, 64, 300] : []));
  const position = fc.oneof(edge, fc.nat(bigint ? 200 : 52));
  return fc.uniqueArray(position, { minLength: 1, maxLength: 12 }).chain((positions) =>
    fc.record({
      kind: fc.constantFrom('Flag', 'IntFlag'),
      boundary: fc.constantFrom('strict', 'conform'),
      bigint: fc.constant(bigint),
      positions: fc.constant(positions),
      sets: fc.array(fc.subarray(positions), { minLength: 3, maxLength: 3 }),
    }),
  );
});

const entry = (at, bigint) => [`B${at}`, bigint ? bitAt(at) : 2 ** at];
const define = ({ kind, positions, boundary, bigint }) =>
  ({ Flag, IntFlag })[kind](
    'F',
    positions.map((at) => entry(at, bigint)),
    { boundary },
  );

test('every operation agrees with bigints', () => {
  check(worlds, (world) => {
    const F = define(world);
    const [x, y] = world.sets.map(union);
    const [a, b] = [F(x), F(y)];
    const results = [a.or(b), a.and(b), a.xor(b), a.without(b), a.not()];
    const model = [x | y, x & y, x ^ y, x & ~y, union(world.positions) & ~x];
    expect(results.map(({ value }) => value)).toEqual(world.bigint ? model : model.map(Number));
    for (const [index, result] of results.entries()) expect(result).toBe(F(model[index]));
    expect([a.has(b), a.hasAny(b), a.isEmpty]).toEqual([(x & y) === y, (x & y) !== 0n, x === 0n]);
  });
});

test('size, iteration, name and of agree with the set of positions', () => {
  check(worlds, (world) => {
    const F = define(world);
    const names = world.sets[0].map((at) => `B${at}`);
    const flag = F(union(world.sets[0]));
    expect([flag.size, flag.name]).toEqual([names.length, names.join('|') || null]);
    expect([...flag].map(({ name }) => name)).toEqual(names);
    expect(F.of(...names)).toBe(flag);
  });
});

test('the laws of Boolean algebra hold by identity', () => {
  check(worlds, (world) => {
    const F = define(world);
    const [a, b, c] = world.sets.map((set) => F(union(set)));
    expect(a.and(b.or(c))).toBe(a.and(b).or(a.and(c)));
    expect(a.or(b.and(c))).toBe(a.or(b).and(a.or(c)));
    expect(a.or(b).not()).toBe(a.not().and(b.not()));
    expect(a.xor(b).xor(c)).toBe(a.xor(c.xor(b)));
    expect(a.or(a.not())).toBe(F.all);
    expect(a.and(a.not())).toBe(F.none);
    expect(a.not().not()).toBe(a);
  });
});

test('an IntFlag keeps every bit of a number', () => {
  const F = IntFlag('F', 'A B C');
  const bits = fc.oneof(
    fc.bigInt(0n, 2n ** 53n - 1n),
    fc.bigInt(0n, 2n ** 33n),
    fc.nat().map(BigInt),
  );
  check(bits, bits, (x, y) => {
    const [a, b] = [F(Number(x)), Number(y)];
    const values = [a.or(b), a.and(b), a.xor(b), a.without(b)].map(({ value }) => value);
    expect(values).toEqual([x | y, x & y, x ^ y, x & ~y].map(Number));
    expect([a.has(b), a.hasAny(b)]).toEqual([(x & y) === y, (x & y) !== 0n]);
  });
});

test('a flag that was used and then extended is as if it had been defined so', () => {
  check(worlds, (world) => {
    const describe = (F) =>
      world.sets
        .map((set) => F.get(union(set)))
        .map((f) => f && [f.name, f.not().value, F.all.value]);
    const [first, ...later] = world.positions;
    const Grown = define({ ...world, positions: [first] });
    for (const at of later) {
      describe(Grown);
      extendEnum(Grown, ...entry(at, world.bigint));
    }
    expect(describe(Grown)).toEqual(describe(define(world)));
  });
});
