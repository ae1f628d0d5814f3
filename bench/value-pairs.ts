// Each loop is written out: a shared one would call through a site that the compiler cannot inline.
import { hasAll, intEnum, intFlag, isValue, nameOf, strEnum } from '@pyenum/enum-values';
import { BitField } from '@sapphire/bitfield';
import { Enum as EnumPlus } from 'enum-plus';
import { $enum } from 'ts-enum-util';
import { BATCH, body, shuffled, times } from './inputs.ts';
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

// In a program most calls name their enum, so each of the eight also has a call of its own.
type Eight<Item> = [Item, Item, Item, Item, Item, Item, Item, Item];
const [A, B, C, D, E, F, G, H] = eight.map(({ ours }) => ours) as Eight<Constants>;
const [NA, NB, NC, ND, NE, NF, NG, NH] = eight.map(({ native }) => native) as Eight<Constants>;
const columns = eight.map(({ members }) => shuffled(Object.values(members)));
const rows = times(
  BATCH / 8,
  (at) => columns.map((column) => column[at]) as Eight<string | number>,
);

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
    ours() {
      let sum = 0;
      for (const row of rows) {
        sum += nameOf(A, row[0]).length + nameOf(B, row[1]).length;
        sum += nameOf(C, row[2]).length + nameOf(D, row[3]).length;
        sum += nameOf(E, row[4]).length + nameOf(F, row[5]).length;
        sum += nameOf(G, row[6]).length + nameOf(H, row[7]).length;
      }
      return sum;
    },
    theirs() {
      let sum = 0;
      for (const row of rows) {
        sum += $enum(NA).getKeyOrThrow(row[0]).length + $enum(NB).getKeyOrThrow(row[1]).length;
        sum += $enum(NC).getKeyOrThrow(row[2]).length + $enum(ND).getKeyOrThrow(row[3]).length;
        sum += $enum(NE).getKeyOrThrow(row[4]).length + $enum(NF).getKeyOrThrow(row[5]).length;
        sum += $enum(NG).getKeyOrThrow(row[6]).length + $enum(NH).getKeyOrThrow(row[7]).length;
      }
      return sum;
    },
  },
  {
    work: 'value enum: `isValue`, 8 enums',
    peer: "`ts-enum-util`'s `$enum(E).isValue`",
    target: 0.9,
    ours() {
      let sum = 0;
      for (const row of rows) {
        sum += +isValue(A, row[0]) + +isValue(B, row[1]);
        sum += +isValue(C, row[2]) + +isValue(D, row[3]);
        sum += +isValue(E, row[4]) + +isValue(F, row[5]);
        sum += +isValue(G, row[6]) + +isValue(H, row[7]);
      }
      return sum;
    },
    theirs() {
      let sum = 0;
      for (const row of rows) {
        sum += +$enum(NA).isValue(row[0]) + +$enum(NB).isValue(row[1]);
        sum += +$enum(NC).isValue(row[2]) + +$enum(ND).isValue(row[3]);
        sum += +$enum(NE).isValue(row[4]) + +$enum(NF).isValue(row[5]);
        sum += +$enum(NG).isValue(row[6]) + +$enum(NH).isValue(row[7]);
      }
      return sum;
    },
  },
  {
    work: 'value enum: `nameOf`, 8 enums at one call site',
    peer: "`ts-enum-util`'s `$enum(E).getKeyOrThrow`",
    target: 0.9,
    ours: name,
    theirs: nameInPeer,
  },
  {
    work: 'value enum: `nameOf`, 8 enums at one call site',
    peer: '`ts-enum-util`, its wrapper kept',
    ours: name,
    theirs() {
      let last: unknown;
      for (const { kept, value } of hits) last = kept.getKeyOrThrow(value);
      return last;
    },
  },
  {
    work: 'value enum: `nameOf`, 8 enums at one call site',
    peer: "`enum-plus`'s `key`",
    ours: name,
    theirs() {
      let last: unknown;
      for (const { plus, value } of hits) last = plus.key(value);
      return last;
    },
  },
  {
    work: 'value enum: `isValue`, 8 enums at one call site',
    peer: "`ts-enum-util`'s `$enum(E).isValue`",
    target: 0.9,
    ours: check,
    theirs: checkInPeer,
  },
  {
    work: 'value enum: `isValue`, 8 enums at one call site',
    peer: '`ts-enum-util`, its wrapper kept',
    ours: check,
    theirs() {
      let found = 0;
      for (const { kept, value } of guesses) if (kept.isValue(value)) found++;
      return found;
    },
  },
  {
    work: 'value enum: `isValue`, 8 enums at one call site',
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
