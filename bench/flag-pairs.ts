import { Flag, type MemberOf } from '@pyenum/enum-flags';
import { BitField } from '@sapphire/bitfield';
import { BATCH, body, shuffled, times } from './inputs.ts';
import { bitFields, flags } from './live.ts';
import type { Pair } from './pair.ts';

/** Three operands: a combination, a bit to add to it, and a bit to test for. */
function operands<Bits>(width: number, convert: (bits: bigint) => Bits) {
  const bits = times(width, (index) => 1n << BigInt(index));
  const [first, second, added, tested] = times(4, () => shuffled(bits)) as bigint[][];
  return (first ?? []).map((bit, at) => ({
    a: convert(bit | (second?.[at] ?? 0n)),
    b: convert(added?.[at] ?? 0n),
    c: convert(tested?.[at] ?? 0n),
  }));
}

// Both sides take numbers or bigints, and the loops are the same, so both are typed as numbers.
function onOneFlag(width: number, kind: (bits: bigint) => number | bigint, distinct = BATCH) {
  const convert = kind as (bits: bigint) => number;
  const members = body('B', width, (index) => convert(1n << BigInt(index)));
  const Perm = Flag('Perm', members);
  const all = operands(width, convert);
  const raw = distinct < BATCH ? shuffled(all.slice(0, distinct)) : all;
  const ours = raw.map(({ a, b, c }) => ({ a: Perm(a), b: Perm(b), c: Perm(c) }));
  return { raw, ours, field: new BitField(members) };
}

type AnyPerm = MemberOf<(typeof flags)[number]>;

const narrow = onOneFlag(8, Number);
const wide = onOneFlag(20, Number);
const types = shuffled(times(20, (type) => type));
const spread = {
  raw: narrow.raw.map((each, at) => ({
    ...each,
    field: bitFields[types[at] ?? 0] ?? narrow.field,
  })),
  ours: narrow.raw.map(({ a, b, c }, at) => {
    const F = flags[types[at] ?? 0] as (value: number) => AnyPerm;
    return { a: F(a), b: F(b), c: F(c) };
  }),
};

function orThenHas(): number {
  let found = 0;
  for (const { a, b, c } of narrow.ours) if (a.or(b).has(c)) found++;
  return found;
}

/** The same work on a flag of bigints. */
function onBigints(width: number, distinct: number): Pair {
  const { raw, ours, field } = onOneFlag(width, BigInt, distinct);
  return {
    work: `the same, on a flag of ${width} bits${distinct < BATCH ? '' : ', with more values'}`,
    peer: '`@sapphire/bitfield` with bigints',
    target: 0.6,
    ours() {
      let found = 0;
      for (const { a, b, c } of ours) if (a.or(b).has(c)) found++;
      return found;
    },
    theirs() {
      let found = 0;
      for (const { a, b, c } of raw) if (field.has(field.union(a, b), c)) found++;
      return found;
    },
  };
}

const USERS = 8192;

let state = 1;

/** A value of which each bit is set or not by chance. */
function randomBits(width: number): bigint {
  return times(width, () => {
    state = (state * 48_271) % 0x7fffffff;
    return BigInt((state >> 12) & 1);
  }).reduce((bits, bit) => (bits << 1n) | bit);
}

/** Runs a loop on a batch at a time. V8 may leave a longer one in its slower mid-loop code. */
function inBatches<Item>(items: Item[], run: (batch: Item[]) => number): () => unknown {
  const batches = times(items.length / BATCH, (at) => items.slice(at * BATCH, (at + 1) * BATCH));
  return () => batches.map(run);
}

/** The work of a server that holds its users' permissions: far more values than a flag keeps. */
async function onManyValues(width: number): Promise<Pair[]> {
  // A copy of the peer that sees only this width, which is when V8 makes it fastest.
  const own = `${import.meta.resolve('@sapphire/bitfield')}?${width}`;
  const peerModule: { BitField: typeof BitField } = await import(own);
  const members = body('B', width, (index) => 1n << BigInt(index));
  const [Perm, field] = [Flag('Perm', members), new peerModule.BitField(members)];
  const bit = () => 1n << (randomBits(16) % BigInt(width));
  const raw = times(USERS, () => ({ value: randomBits(width), added: bit(), tested: bit() }));
  const ours = raw.map(({ value, added, tested }) => ({
    value,
    held: Perm(value),
    added: Perm(added),
    tested: Perm(tested),
  }));
  const about = (work: string, at50: number, at100: number) => ({
    work: `flag \`${work}\`, 8,192 values of ${width} bits`,
    peer: '`@sapphire/bitfield` with bigints',
    target: width === 50 ? at50 : at100,
    count: USERS,
  });
  const theirHas = inBatches(raw, (batch) => {
    let found = 0;
    for (const { value, tested } of batch) if (field.has(value, tested)) found++;
    return found;
  });
  return [
    {
      ...about('held.has(bit)', 0.6, 0.7),
      ours: inBatches(ours, (batch) => {
        let found = 0;
        for (const { held, tested } of batch) if (held.has(tested)) found++;
        return found;
      }),
      theirs: theirHas,
    },
    {
      ...about('Perm(value).has(bit)', 8, 3),
      ours: inBatches(ours, (batch) => {
        let found = 0;
        for (const { value, tested } of batch) if (Perm(value).has(tested)) found++;
        return found;
      }),
      theirs: theirHas,
    },
    {
      ...about('held.or(bit).has(bit)', 4, 2),
      ours: inBatches(ours, (batch) => {
        let found = 0;
        for (const { held, added, tested } of batch) if (held.or(added).has(tested)) found++;
        return found;
      }),
      theirs: inBatches(raw, (batch) => {
        let found = 0;
        for (const { value, added, tested } of batch) {
          if (field.has(field.union(value, added), tested)) found++;
        }
        return found;
      }),
    },
  ];
}

export const flagPairs: Pair[] = [
  {
    work: 'flag `or` then `has`',
    peer: '`@sapphire/bitfield`',
    target: 0.6,
    ours: orThenHas,
    theirs() {
      const { field } = narrow;
      let found = 0;
      for (const { a, b, c } of narrow.raw) if (field.has(field.union(a, b), c)) found++;
      return found;
    },
  },
  {
    work: 'the same, 20 flags at one call site',
    peer: '`@sapphire/bitfield`',
    target: 0.6,
    ours() {
      let found = 0;
      for (const { a, b, c } of spread.ours) if (a.or(b).has(c)) found++;
      return found;
    },
    theirs() {
      let found = 0;
      for (const { field, a, b, c } of spread.raw) if (field.has(field.union(a, b), c)) found++;
      return found;
    },
  },
  {
    work: 'the same, on a flag of 20 bits',
    peer: '`@sapphire/bitfield`',
    target: 0.8,
    ours() {
      let found = 0;
      for (const { a, b, c } of wide.ours) if (a.or(b).has(c)) found++;
      return found;
    },
    theirs() {
      const { field } = wide;
      let found = 0;
      for (const { a, b, c } of wide.raw) if (field.has(field.union(a, b), c)) found++;
      return found;
    },
  },
  onBigints(50, 400),
  onBigints(50, BATCH),
  onBigints(100, 400),
  ...(await onManyValues(50)),
  ...(await onManyValues(100)),
  {
    work: 'flag `or` then `has`',
    peer: 'raw `\\|` and `&`',
    ours: orThenHas,
    theirs() {
      let found = 0;
      for (const { a, b, c } of narrow.raw) if (((a | b) & c) === c) found++;
      return found;
    },
  },
];
