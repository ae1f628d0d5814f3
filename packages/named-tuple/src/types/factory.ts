import type { NamedTuple } from '../named-tuple.ts';
import type { TupleSize } from '../size.ts';
import type { AnySlot, FieldSource, Joined, SlotsOf, WithDefaults } from './slots.ts';
import type { NamedTupleType } from './type.ts';

/** The options of a tuple type. */
export interface NamedTupleOptions<
  Defaults = Iterable<unknown> | null,
  Size = TupleSize,
  Rename = boolean,
> {
  /** Defaults for the last fields. */
  defaults?: Defaults;
  /** Whether a bad or repeated name becomes `_0`, `_1` and so on, by its position. */
  rename?: Rename;
  /** How many items a tuple takes. The default is `TupleSize.fixed`. */
  size?: Size;
  /**
   * Checks or changes the items in place, before defaults are filled in. An item that was not
   * given reads as `undefined`, and `this` is the class being made.
   */
  review?(items: unknown[]): void;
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
