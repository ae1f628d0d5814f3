import type { TupleSize } from '../size.ts';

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
