import fc, { type Arbitrary } from 'fast-check';
import type { Definition, Entry, Kind, Value } from './scenario.ts';

export const NAMES = ['A', 'B', 'C', 'Dd', 'e', 'F_G', 'Ä', 'H1'];

/** The bits that one flag draws on: narrow, around bit 31, up to bit 52, and wide. */
export const WIDTHS = [
  [0, 1, 2, 3],
  [0, 1, 2, 3, 4, 5],
  [0, 2, 9, 10, 11],
  [0, 29, 30, 31, 32, 33],
  [0, 31, 50, 51, 52],
  [0, 1, 52, 53, 63, 64, 128],
];

/** A definition, and the values worth trying on it. */
export interface Subject {
  definition: Definition;
  values: Arbitrary<Value>;
}

export const int = (value: number | bigint): Value => ({ int: String(value) });

export const weighted = <Item>(...choices: [weight: number, Arbitrary<Item>][]): Arbitrary<Item> =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const sometimes = <Item>(arbitrary: Arbitrary<Item>, oneIn: number): Arbitrary<Item | undefined> =>
  weighted<Item | undefined>([1, arbitrary], [oneIn - 1, fc.constant(undefined)]);

const auto = fc.constant<Entry>({ auto: true });
export const small = fc.integer({ min: -2, max: 7 }).map(int);
export const texts = fc
  .constantFrom('a', 'b', 'dd', '', '3', ' 4 ', "it's", 'é\n', 'A')
  .map((text): Value => ({ text }));
export const odd = fc.constantFrom<Value>({ float: 1.5 }, { none: true }, { list: [1, 2] });

/** The entries that each kind of enum is defined with, a few of them wrong for it. */
const ENUM_ENTRIES: [Kind, Arbitrary<Entry>][] = [
  ['Enum', weighted<Entry>([1, small], [1, auto])],
  ['Enum', weighted<Entry>([4, small], [4, texts], [2, odd], [1, auto])],
  ['IntEnum', weighted<Entry>([12, small], [12, auto], [1, texts])],
  ['StrEnum', weighted<Entry>([12, texts], [12, auto], [1, small])],
];

/** Named entries, some of them aliases of up to `most` earlier names. */
function entriesOf(entry: Arbitrary<Entry>, most: number): Arbitrary<Definition['entries']> {
  return fc.shuffledSubarray(NAMES, { minLength: 1 }).chain((names) =>
    fc.tuple(
      ...names.map((name, index) => {
        if (!index) return fc.tuple(fc.constant(name), entry);
        const maxLength = Math.min(index, most);
        const targets = fc.shuffledSubarray(names.slice(0, index), { minLength: 1, maxLength });
        const alias = targets.map((alias): Entry => ({ alias }));
        return fc.tuple(fc.constant(name), weighted([6, entry], [1, alias]));
      }),
    ),
  );
}

/** Adds the options that every kind has. */
function withOptions(definition: Definition): Arbitrary<Definition> {
  const names = definition.entries.map(([name]) => name);
  const order = weighted([3, fc.constant(names)], [1, fc.shuffledSubarray([...names, 'Z'])]);
  const form = weighted<Partial<Definition>>(
    [6, fc.constant({})],
    [2, fc.record({ order })],
    [1, fc.record({ start: fc.constantFrom(0, 1, 3, 8, 2 ** 30, 2 ** 49) })],
  );
  const global = sometimes(fc.record({ updateStr: fc.boolean() }), 5);
  return fc.tuple(form, global).map(([form, global]) => ({ ...definition, ...form, global }));
}

export const enums: Arbitrary<Subject> = fc
  .constantFrom(...ENUM_ENTRIES)
  .chain(([kind, entry]) => entriesOf(entry, 1).chain((entries) => withOptions({ kind, entries })))
  .map((definition) => ({ definition, values: weighted([3, small], [3, texts], [1, odd]) }));

export const flags: Arbitrary<Subject> = fc.constantFrom(...WIDTHS).chain((positions) => {
  const bits = positions.map((at) => 1n << BigInt(at));
  const single = fc.constantFrom(...bits);
  const mask = fc.subarray(bits).map((some) => some.reduce((sum, bit) => sum | bit, 0n));
  const inverse = mask.map((value) => int(~value));
  const entry = weighted<Entry>(
    [24, single.map(int)],
    [10, auto],
    [8, mask.map(int)],
    [1, inverse],
  );
  const values = weighted(
    [8, mask.map(int)],
    [3, inverse],
    [3, fc.integer({ min: -20, max: 70 }).map(int)],
    [1, fc.tuple(single, fc.bigInt(-2n, 4n)).map(([bit, times]) => int(bit * times - 1n))],
    [1, fc.oneof(texts, odd)],
  );
  return fc
    .record({
      kind: fc.constantFrom<Kind>('Flag', 'IntFlag'),
      entries: entriesOf(entry, 3),
      boundary: fc.constantFrom(undefined, 'strict', 'conform', 'eject', 'keep'),
      bigint: positions.includes(53) ? fc.constant(true) : sometimes(fc.constant(true), 5),
    })
    .chain(withOptions)
    .map((definition) => ({ definition, values }));
});
