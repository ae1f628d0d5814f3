import type { AnySlot, Slot } from './slots.ts';

/** The type at each position. */
type Values<Slots extends AnySlot[]> = { [Key in keyof Slots]: Slots[Key]['value'] };

/** The items of an instance. */
export type Items<Slots extends AnySlot[], Size> = Size extends 'fixed'
  ? Values<Slots>
  : Size extends 'minimum'
    ? [...Values<Slots>, ...unknown[]]
    : [...Partial<Values<Slots>>, ...unknown[]];

/** The arguments of a call: any default may be `undefined`, and the last ones may be left out. */
type Arguments<Slots, Last extends unknown[] = []> = Slots extends [
  ...infer Head,
  { hasDefault: true; value: infer Value },
]
  ? Arguments<Head, [(Value | undefined)?, ...Last]>
  : Slots extends AnySlot[]
    ? [...{ [Key in keyof Slots]: Argument<Slots[Key]> }, ...Last]
    : never;

/** The argument for one slot. */
type Argument<Each> =
  Each extends Slot<string, infer Value, infer HasDefault, string>
    ? Value | (HasDefault extends true ? undefined : never)
    : never;

/** The arguments of a call, by the size. */
export type Call<Slots extends AnySlot[], Size> = Size extends 'variable'
  ? Items<Slots, Size>
  : Arguments<Slots, Size extends 'fixed' ? [] : unknown[]>;

/** What `make` takes: the items, or an iterable of unseen length whose items suit every field. */
export type Source<Slots extends AnySlot[], Size> =
  Readonly<Items<Slots, Size>> | (Iterable<Common<Slots[number]>> & { readonly 0?: never });

/** The values that suit every one of these slots. */
type Common<Slots> = (Slots extends AnySlot ? (value: Slots['value']) => void : never) extends (
  value: infer Value,
) => void
  ? Value
  : never;
