import type { Field } from '../field.ts';
import type { Renamed, SplitNames } from './names.ts';

/** One position of a tuple type, as the compiler sees it. A gap has no name. */
export interface Slot<
  Name extends string = string,
  Value = unknown,
  HasDefault extends boolean = false,
  Alias extends string = never,
> {
  name: Name;
  value: Value;
  hasDefault: HasDefault;
  alias: Alias;
}

/** Any slot. */
export type AnySlot = Slot<string, unknown, boolean, string>;

/** A position that no field names. */
export type Gap = Slot<never>;

/** A field as it is written. */
export type FieldSource = string | readonly [name: string, field: Field];

/** The slots of a definition: a tuple if the compiler can see every position, else an array. */
export type SlotsOf<Source, Rename> = Source extends string
  ? string extends Source
    ? Slot[]
    : Place<SplitNames<Source>, Rename>
  : Source extends readonly unknown[]
    ? number extends Source['length']
      ? Slot[]
      : number extends IndexOf<Source[number]>
        ? (SlotOf<Source[number], Rename> | Gap)[]
        : Place<Source, Rename>
    : Slot[];

/** The index written in a field, if any. */
type IndexOf<Item> = Item extends readonly [string, Field<unknown, boolean, infer Index>]
  ? Exclude<Index, undefined>
  : never;

/** The slot of one field. */
type SlotOf<Item, Rename, Seen = never, Position extends number = number> = Item extends readonly [
  infer Name extends string,
  Field<infer Value, infer HasDefault>,
]
  ? Slot<true extends Rename ? Renamed<Name, Seen, Position> : Name, Value, HasDefault>
  : Slot<true extends Rename ? Renamed<Item & string, Seen, Position> : Item & string>;

/** Puts each field after the last, or at its index. `Count` counts the fields read. */
type Place<
  Items,
  Rename,
  Slots extends AnySlot[] = [],
  Count extends 0[] = [],
> = Items extends readonly [infer Item, ...infer Rest]
  ? Place<
      Rest,
      Rename,
      Put<
        Slots,
        SlotOf<Item, Rename, Slots[number]['name' | 'alias'], Count['length']>,
        IndexOf<Item>
      >,
      [...Count, 0]
    >
  : Slots;

/** The slots with one more: at the end, after a gap, in a gap, or as an alias. */
type Put<Slots extends AnySlot[], New extends AnySlot, Index extends number> = [Index] extends [
  Slots['length'],
]
  ? [...Slots, New]
  : `${Index}` extends keyof Slots
    ? { [Key in keyof Slots]: Key extends `${Index}` ? Share<Slots[Key], New> : Slots[Key] }
    : Put<[...Slots, Gap], New, Index>;

/** A slot that a second field is put in. */
type Share<Old extends AnySlot, New extends AnySlot> = [Old['name']] extends [never]
  ? New
  : Slot<Old['name'], Old['value'], Old['hasDefault'], Old['alias'] | New['name']>;

/** The slots with the `defaults` option given to the last fields. */
export type WithDefaults<Slots, Defaults, Done extends AnySlot[] = []> = Slots extends AnySlot[]
  ? [Slots, Defaults] extends [
      [...infer Head, infer Last extends AnySlot],
      readonly [...infer Others, infer Default],
    ]
    ? [Last['name']] extends [never]
      ? WithDefaults<Head, Defaults, [Last, ...Done]>
      : WithDefaults<
          Head,
          Others,
          [Slot<Last['name'], Last['value'] | Default, true, Last['alias']>, ...Done]
        >
    : [...Slots, ...Done]
  : never;

/** The slots of several tuple types, end to end. */
export type Joined<Types, Done extends AnySlot[] = []> = Types extends readonly [
  { readonly '~slots'?: infer Slots extends AnySlot[] },
  ...infer Rest,
]
  ? Joined<Rest, [...Done, ...Slots]>
  : Types extends readonly []
    ? Done
    : Slot[];
