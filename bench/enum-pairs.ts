// Each loop is written out: a shared one would call through a site that the compiler cannot inline.
import { createRequire } from 'node:module';
import { Enum, StrEnum } from '@pyenum/enum-core';
import { HTTPStatus } from '@pyenum/http-status';
import { Enum as EnumPlus } from 'enum-plus';
import { getReasonPhrase } from 'http-status-codes';
import { $enum } from 'ts-enum-util';
import { body, shuffled, times } from './inputs.ts';
import { enums, nativeEnum, natives } from './live.ts';
import type { Pair } from './pair.ts';

type OldEnum = new (members: object) => { get(value: number): unknown };

const COLORS = { RED: 1, GREEN: 2, BLUE: 3, CYAN: 4, PINK: 5, TEAL: 6, GOLD: 7, GREY: 8 };
const Color = Enum('Color', COLORS);
const Native = nativeEnum(COLORS);
const Wrapped = $enum(Native);
const Plus = EnumPlus(COLORS);
const loaded = createRequire(import.meta.url)('enum');
const Old = new ((loaded.default ?? loaded) as OldEnum)(COLORS);
const Text = StrEnum('Text', Object.keys(COLORS));
const byText = new Map<string, unknown>([...Text].map((member) => [member.value, member]));
const byName = new Map(Color.members);

const numbers = shuffled(Object.values(COLORS));
const texts = shuffled(Text.values);
const names = shuffled(Color.names);
const misses = shuffled(times(8, (index) => `miss${index}`));
const codes = shuffled([200, 201, 204, 301, 304, 400, 401, 403, 404, 429, 500, 503]);
const mixed = shuffled(times(20, (type) => ({ E: enums[type], N: natives[type], n: type % 8 })));
const fifty = times(16, (type) => body(`D${type}_`, 50, (index) => index));

function lookUp(): unknown {
  let last: unknown;
  for (const n of numbers) last = Color(n);
  return last;
}

function missInMap(): number {
  let found = 0;
  for (const text of misses) if (byText.get(text) !== undefined) found++;
  return found;
}

export const enumPairs: Pair[] = [
  {
    work: '`Color.RED.value`',
    peer: "a native enum's member",
    target: 1.2,
    ours() {
      let sum = 0;
      for (const n of numbers) sum += n > 4 ? n * Color.RED.value : n ^ Color.TEAL.value;
      return sum;
    },
    theirs() {
      let sum = 0;
      for (const n of numbers) sum += n > 4 ? n * Native.RED : n ^ Native.TEAL;
      return sum;
    },
  },
  {
    work: '`Color(n)`',
    peer: "a native enum's reverse map",
    target: 2,
    ours: lookUp,
    theirs() {
      let last: unknown;
      for (const n of numbers) last = Native[n];
      return last;
    },
  },
  {
    work: '`Color(n)`, 20 enums at one call site',
    peer: "native enums' reverse maps",
    ours() {
      let last: unknown;
      for (const { E, n } of mixed) last = E?.(n);
      return last;
    },
    theirs() {
      let last: unknown;
      for (const { N, n } of mixed) last = N?.[n];
      return last;
    },
  },
  {
    work: '`Color(n)`',
    peer: '`ts-enum-util`',
    target: 1,
    ours: lookUp,
    theirs() {
      let last: unknown;
      for (const n of numbers) last = Wrapped.getKeyOrThrow(n);
      return last;
    },
  },
  {
    work: '`Color(n)`',
    peer: '`enum-plus`',
    target: 1,
    ours: lookUp,
    theirs() {
      let last: unknown;
      for (const n of numbers) last = Plus.key(n);
      return last;
    },
  },
  {
    work: '`Color(n)`',
    peer: '`enum`',
    target: 1,
    ours: lookUp,
    theirs() {
      let last: unknown;
      for (const n of numbers) last = Old.get(n);
      return last;
    },
  },
  {
    work: "`Color('text')`",
    peer: '`Map.get`',
    target: 1.2,
    ours() {
      let found = 0;
      for (const text of texts) if (Text(text) !== undefined) found++;
      return found;
    },
    theirs() {
      let found = 0;
      for (const text of texts) if (byText.get(text) !== undefined) found++;
      return found;
    },
  },
  {
    work: '`fromName`',
    peer: '`Map.get`',
    target: 1.2,
    ours() {
      let found = 0;
      for (const name of names) if (Color.fromName(name) !== undefined) found++;
      return found;
    },
    theirs() {
      let found = 0;
      for (const name of names) if (byName.get(name) !== undefined) found++;
      return found;
    },
  },
  {
    work: '`has` that misses',
    peer: '`Map.get`',
    target: 1.5,
    ours() {
      let found = 0;
      for (const text of misses) if (Text.has(text)) found++;
      return found;
    },
    theirs: missInMap,
  },
  {
    work: '`get` that misses',
    peer: '`Map.get`',
    target: 1.5,
    ours() {
      let found = 0;
      for (const text of misses) if (Text.get(text) !== undefined) found++;
      return found;
    },
    theirs: missInMap,
  },
  {
    work: '`HTTPStatus(n).phrase`',
    peer: '`getReasonPhrase` of `http-status-codes`',
    target: 0.5,
    ours() {
      let length = 0;
      for (const code of codes) length += HTTPStatus(code).phrase.length;
      return length;
    },
    theirs() {
      let length = 0;
      for (const code of codes) length += getReasonPhrase(code).length;
      return length;
    },
  },
  {
    work: 'defining 50 members',
    peer: '`enum-plus`',
    target: 1,
    count: fifty.length,
    ours: () => fifty.map((members) => Enum('Defined', members)),
    theirs: () => fifty.map((members) => EnumPlus(members)),
  },
];
