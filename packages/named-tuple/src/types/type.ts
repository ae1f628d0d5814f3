import type { NamedTuple } from '../named-tuple.ts';
import type { TupleSize } from '../size.ts';
import type { AnySlot, Slot } from './slots.ts';

/** One object type, so that a hover shows its properties. */
type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

/** An object with a property for each of these slots, under its name, its aliases or both. */
type Named<Slots extends AnySlot, By extends 'name' | 'alias' = 'name'> = {
  [Each in Slots as Each[By]]: Each['value'];
};

/** The slots with a default. */
type Defaulted<Slots extends AnySlot[]> = Extract<Slots[number], { hasDefault: true }>;

/** The slots that `fromObject` must be given by name. */
type Needed<Slots extends AnySlot[], Size> = Size extends 'variable'
  ? never
  : Extract<Slots[number], { hasDefault: false; alias: never }>;

/** The type at each position. */
type Values<Slots extends AnySlot[]> = { [Key in keyof Slots]: Slots[Key]['value'] };

/** The items of an instance. */
type Items<Slots extends AnySlot[], Size> = Size extends 'fixed'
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
type Call<Slots extends AnySlot[], Size> = Size extends 'variable'
  ? Items<Slots, Size>
  : Arguments<Slots, Size extends 'fixed' ? [] : unknown[]>;

/** What `make` takes: the items, or an iterable of unseen length whose items suit every field. */
type Source<Slots extends AnySlot[], Size> =
  Readonly<Items<Slots, Size>> | (Iterable<Common<Slots[number]>> & { readonly 0?: never });

/** The values that suit every one of these slots. */
type Common<Slots> = (Slots extends AnySlot ? (value: Slots['value']) => void : never) extends (
  value: infer Value,
) => void
  ? Value
  : never;

/** An instance of a tuple type. In one of variable size, `toObject` may lack any field. */
type Instance<Slots extends AnySlot[], Size> = Size extends 'variable'
  ? NamedTuple<
      Flat<Partial<Named<Slots[number]>>>,
      Items<Slots, Size>,
      Flat<Named<Slots[number], 'name' | 'alias'>>
    >
  : [Slots[number]['alias']] extends [never]
    ? NamedTuple<Flat<Named<Slots[number]>>, Items<Slots, Size>>
    : NamedTuple<
        Flat<Named<Slots[number]>>,
        Items<Slots, Size>,
        Flat<Named<Slots[number], 'alias'>>
      >;

/** The `this` of a static: a class by its instances, or nothing where it was detached. */
// biome-ignore lint/suspicious/noConfusingVoidType: a call without a receiver has a `this` of void
type ClassOf<Self> = (abstract new (...items: never) => Self) | void;

/** What {@link NamedTuple} returns: call it, construct it or extend it. */
export interface NamedTupleType<Slots extends AnySlot[], Size extends TupleSize = 'fixed'> {
  (...items: Call<Slots, Size>): Instance<Slots, Size>;
  new (...items: Call<Slots, Size>): Instance<Slots, Size>;
  readonly prototype: Instance<Slots, Size>;
  /** The names of the fields in order, without aliases. */
  readonly fields: Slots extends Slots
    ? [Extract<Slots[number], { name: never }>] extends [never]
      ? Readonly<{ [Key in keyof Slots]: Slots[Key]['name'] }>
      : readonly Slots[number]['name'][]
    : never;
  /** The default of each field that has one. */
  readonly defaults: Flat<Readonly<Named<Defaulted<Slots>>>>;
  /** The description of each field that has one. */
  readonly docs: { readonly [Name in Slots[number]['name' | 'alias']]?: string };
  /** Makes a tuple from an iterable that has an item for every field. */
  make<Self = Instance<Slots, Size>>(this: ClassOf<Self>, items: Source<Slots, Size>): Self;
  /** Makes a tuple from its fields by name. */
  fromObject<Self = Instance<Slots, Size>>(
    this: ClassOf<Self>,
    values: Flat<Named<Needed<Slots, Size>> & Partial<Named<Slots[number], 'name' | 'alias'>>>,
  ): Self;
  /** The one shared tuple with these items, for use as a key in a `Map` or a `Set`. */
  intern<Self = Instance<Slots, Size>>(
    this: ClassOf<Self>,
    items: Instance<Slots, Size> | Source<Slots, Size>,
  ): Self;
  /** For the compiler alone. */
  readonly '~slots'?: Slots;
}
