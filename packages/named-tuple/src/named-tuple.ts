// The function and its instances share a name, so they and the types between them share a file.
import { ValueError } from '@pyenum/builtins';
import { TUPLE } from '@pyenum/internal/brands';
import { isObject } from '@pyenum/internal/objects';
import { checkOptions } from './checks.ts';
import { concat } from './concat.ts';
import { defineType } from './define.ts';
import * as messages from './messages.ts';
import { checkIdentifier, checkNames } from './names.ts';
import { TupleSize } from './size.ts';
import { readFields } from './source.ts';
import type { Defaulted, Flat, Named, Needed } from './types/by-name.ts';
import type { Call, Items, Source } from './types/by-position.ts';
import type { End, Replaceable, TupleMethods, Unhidden } from './types/instance.ts';
import type { NamedTupleOptions } from './types/options.ts';
import type { AnySlot, FieldSource, Joined, SlotsOf, WithDefaults } from './types/slots.ts';

/**
 * Defines a type of frozen arrays whose items also have names.
 *
 * @example
 * const Point = NamedTuple('Point', [['x', field<number>()], ['y', field({ default: 0 })]]);
 * const point = Point(1, 2);
 * point.x; // 1
 * const [x, y] = point;
 */
// biome-ignore lint/complexity/useArrowFunction: plain JavaScript may call it with `new`
export const NamedTuple = /* @__NO_SIDE_EFFECTS__ */ function (
  name: unknown,
  source: unknown,
  options: NamedTupleOptions = {},
): object {
  checkIdentifier(name);
  checkOptions(name, options, {
    defaults: '',
    rename: 'boolean',
    review: 'function',
    size: 'string',
  });
  const { size = 'fixed' } = options;
  if (!Object.hasOwn(TupleSize, size)) {
    throw new ValueError(messages.expected(name, messages.A_SIZE, size));
  }
  const entries = readFields(name, source);
  checkNames(entries, options.rename);
  return defineType(name, entries, options);
} as unknown as NamedTupleFactory;

// Bundlers drop an unused call only if the export is the annotated function itself, and not the result
// of a call. So its statics are added afterwards.
Object.defineProperties(NamedTuple, {
  name: { value: 'NamedTuple' },
  concat: { value: concat },
  [Symbol.hasInstance]: { value: (value: unknown) => isObject(value) && TUPLE in value },
});

/**
 * An instance of a tuple type, by its fields, its items and its aliases.
 *
 * @example
 * type Point = InstanceType<typeof Point>; // NamedTuple<{ x: number; y: number }, [number, number]>
 */
export type NamedTuple<
  Fields = unknown,
  Items extends unknown[] = unknown[],
  Aliases = unknown,
> = Unhidden<Readonly<Items>, Fields & Aliases> &
  Readonly<Fields & Aliases> &
  Unhidden<TupleMethods<Fields>, Fields & Aliases> &
  Replaceable<Fields & Aliases> &
  End<Items>;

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

/** The type of {@link NamedTuple}. */
export interface NamedTupleFactory {
  <
    const Source extends string | readonly [] | readonly FieldSource[] | Iterable<FieldSource>,
    const Defaults extends Iterable<unknown> | null = null,
    Size extends TupleSize = 'fixed',
    Rename extends boolean = false,
  >(
    name: string,
    fields: Source,
    options?: NamedTupleOptions<Defaults, Size, Rename>,
  ): NamedTupleType<WithDefaults<SlotsOf<Source, Rename>, Defaults>, Size>;
  /**
   * Joins the fields of tuple types, with their defaults and descriptions, into a new type.
   *
   * @example
   * const Pixel = NamedTuple.concat('Pixel', Point, Color);
   * Pixel.fields; // ['x', 'y', 'r', 'g', 'b']
   */
  concat<Types extends readonly { readonly fields: unknown; readonly '~slots'?: AnySlot[] }[]>(
    name: string,
    ...types: Types
  ): NamedTupleType<Joined<Types>>;
  [Symbol.hasInstance](value: unknown): value is NamedTuple;
}
