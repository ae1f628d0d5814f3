import { Flag, type MemberOf } from '@pyenum/enum-flags';
import { BitField } from '@sapphire/bitfield';
import { body, shuffled, times } from './inputs.ts';
import { bitFields, flags } from './live.ts';
import type { Pair } from './pair.ts';

/** Three operands: a combination, a bit to add to it, and a bit to test for. */
function operands(width: number): number[][] {
  const bits = times(width, (index) => 1 << index);
  const [first, second, added, tested] = times(4, () => shuffled(bits)) as number[][];
  return (first ?? []).map((bit, at) => [
    bit | (second?.[at] ?? 0),
    added?.[at] ?? 0,
    tested?.[at] ?? 0,
  ]);
}

function onOneFlag(width: number) {
  const members = body('B', width, (index) => 1 << index);
  const Perm = Flag('Perm', members);
  const raw = operands(width).map(([a = 0, b = 0, c = 0]) => ({ a, b, c }));
  const ours = raw.map(({ a, b, c }) => ({ a: Perm(a), b: Perm(b), c: Perm(c) }));
  return { raw, ours, field: new BitField(members) };
}

type AnyPerm = MemberOf<(typeof flags)[number]>;

const narrow = onOneFlag(8);
const wide = onOneFlag(20);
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
    target: 0.6,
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
