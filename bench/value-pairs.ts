// Each loop is written out: a shared one would call through a site that the compiler cannot inline.
import { hasAll, intEnum, intFlag, isValue, nameOf, strEnum } from '@pyenum/enum-values';
import { BitField } from '@sapphire/bitfield';
import { Enum as EnumPlus } from 'enum-plus';
import { $enum } from 'ts-enum-util';
import { body, shuffled, times } from './inputs.ts';
import { nativeEnum } from './live.ts';
import type { Pair } from './pair.ts';

type Constants = Record<string, string | number>;

const PLAIN = { RED: 1, GREEN: 2, BLUE: 3, CYAN: 4, PINK: 5, TEAL: 6, GOLD: 7, GREY: 8 } as const;
const Color = intEnum('Color', PLAIN);
const Plus = EnumPlus(PLAIN);
const numbers = shuffled(Object.values(PLAIN));

// An object that is built a key at a time may be kept as a hash table, where a literal is not.
const hundred = body('M', 100, (index) => index) as Record<'M1' | 'M99', number>;
const Literal: typeof hundred = new Function(`return ${JSON.stringify(hundred)}`)();
const Big = intEnum('Big', hundred);

/** Eight enums of eight members, half of text and half of numbers, as each library has them. */
const eight = times(8, (type) => {
  const [texts, counts] = [
    body(`S${type}_`, 8, (at) => `s${type}_${at}`),
    body(`N${type}_`, 8, (at) => at),
  ];
  const members: Constants = type % 2 ? texts : counts;
  const native: Constants = type % 2 ? { ...texts } : nativeEnum(counts);
  const ours: Constants = type % 2 ? strEnum(`S${type}`, texts) : intEnum(`N${type}`, counts);
  return { members, native, ours, kept: $enum(native), plus: EnumPlus(members) };
});
const hits = shuffled(
  eight.flatMap((each) => Object.values(each.members).map((value) => ({ ...each, value }))),
);
/** One value in four is no member's. */
const guesses = hits.map((each, at) => ({ ...each, value: at % 4 ? each.value : 'miss' }));

const BITS = body('F', 8, (index) => 1 << index);
const needed = Object.values(intFlag('Perm', BITS))
  .slice(0, 2)
  .reduce((a, b) => a | b);
const Field = new BitField(BITS);
const granted = shuffled(times(256, (bits) => bits));

function readMember(): number {
  let sum = 0;
  for (const n of numbers) sum += n > 4 ? n * Color.RED : n ^ Color.TEAL;
  return sum;
}

function name(): unknown {
  let last: unknown;
  for (const { ours, value } of hits) last = nameOf(ours, value);
  return last;
}

function nameInPeer(): unknown {
  let last: unknown;
  for (const { native, value } of hits) last = $enum(native).getKeyOrThrow(value);
  return last;
}

function check(): number {
  let found = 0;
  for (const { ours, value } of guesses) if (isValue(ours, value)) found++;
  return found;
}

function checkInPeer(): number {
  let found = 0;
  for (const { native, value } of guesses) if ($enum(native).isValue(value)) found++;
  return found;
}

export const valuePairs: Pair[] = [
  {
    work: 'value enum: `Color.RED`',
    peer: "a plain object's property",
    target: 1.1,
    ours: readMember,
    theirs() {
      let sum = 0;
      for (const n of numbers) sum += n > 4 ? n * PLAIN.RED : n ^ PLAIN.TEAL;
      return sum;
    },
  },
  {
    work: 'value enum: a member of 100',
    peer: "a plain object's property",
    target: 1.1,
    ours() {
      let sum = 0;
      for (const n of numbers) sum += n > 4 ? n * Big.M1 : n ^ Big.M99;
      return sum;
    },
    theirs() {
      let sum = 0;
      for (const n of numbers) sum += n > 4 ? n * Literal.M1 : n ^ Literal.M99;
      return sum;
    },
  },
  {
    work: 'value enum: `Color.RED`',
    peer: '`enum-plus`',
    ours: readMember,
    theirs() {
      let sum = 0;
      for (const n of numbers) sum += n > 4 ? n * Plus.RED : n ^ Plus.TEAL;
      return sum;
    },
  },
  {
    work: 'value enum: `nameOf`, 8 enums',
    peer: "`ts-enum-util`'s `$enum(E).getKeyOrThrow`",
    target: 0.9,
    ours: name,
    theirs: nameInPeer,
  },
  {
    work: 'value enum: `nameOf`, 8 enums',
    peer: '`ts-enum-util`, its wrapper kept',
    ours: name,
    theirs() {
      let last: unknown;
      for (const { kept, value } of hits) last = kept.getKeyOrThrow(value);
      return last;
    },
  },
  {
    work: 'value enum: `nameOf`, 8 enums',
    peer: "`enum-plus`'s `key`",
    ours: name,
    theirs() {
      let last: unknown;
      for (const { plus, value } of hits) last = plus.key(value);
      return last;
    },
  },
  {
    work: 'value enum: `isValue`, 8 enums',
    peer: "`ts-enum-util`'s `$enum(E).isValue`",
    target: 0.9,
    ours: check,
    theirs: checkInPeer,
  },
  {
    work: 'value enum: `isValue`, 8 enums',
    peer: '`ts-enum-util`, its wrapper kept',
    ours: check,
    theirs() {
      let found = 0;
      for (const { kept, value } of guesses) if (kept.isValue(value)) found++;
      return found;
    },
  },
  {
    work: 'value enum: `isValue`, 8 enums',
    peer: "`enum-plus`'s `has`",
    ours: check,
    theirs() {
      let found = 0;
      for (const { plus, value } of guesses) if (plus.has(value)) found++;
      return found;
    },
  },
  {
    work: 'value enum: `hasAll`',
    peer: '`@sapphire/bitfield`',
    ours() {
      let found = 0;
      for (const bits of granted) if (hasAll(bits, needed)) found++;
      return found;
    },
    theirs() {
      let found = 0;
      for (const bits of granted) if (Field.has(bits, needed)) found++;
      return found;
    },
  },
  {
    work: 'value enum: `nameOf` on 8 native enums',
    peer: "`ts-enum-util`'s `$enum(E).getKeyOrThrow`",
    ours() {
      let last: unknown;
      for (const { native, value } of hits) last = nameOf(native, value);
      return last;
    },
    theirs: nameInPeer,
  },
  {
    work: 'value enum: `isValue` on 8 native enums',
    peer: "`ts-enum-util`'s `$enum(E).isValue`",
    ours() {
      let found = 0;
      for (const { native, value } of guesses) if (isValue(native, value)) found++;
      return found;
    },
    theirs: checkInPeer,
  },
];
