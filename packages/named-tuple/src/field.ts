import { ValueError } from '@pyenum/builtins';
import { mark } from '@pyenum/internal/markers';
import { checkOptions } from './checks.ts';
import * as messages from './messages.ts';

/** The most positions that a tuple type may define. */
export const MAX_FIELDS = 65_535;

/** What {@link field} returns: the type of a field, whether it has a default, and its index. */
export interface Field<
  Value = unknown,
  HasDefault extends boolean = boolean,
  Index extends number | undefined = number | undefined,
> {
  readonly '~marker': 'field';
  /** For the compiler alone. */
  readonly '~types'?: { value: Value; hasDefault: HasDefault; index: Index };
}

/** All that can be said of a field. A key called `default` counts, whatever its value. */
export interface FieldOptions {
  default?: unknown;
  doc?: string;
  index?: number;
}

/**
 * Describes a field: its type, and optionally its `default`, its `doc` and its `index`. An index
 * past the next position leaves a gap, and one already taken makes an alias. Where you write the
 * type of a field with an index, write the index too: `field<string, 2>({ index: 2 })`.
 *
 * @example
 * const Point = NamedTuple('Point', [['x', field<number>()], ['y', field({ default: 0 })]]);
 * Point(1); // Point(x=1, y=0)
 */
export function field<Value = unknown>(options?: {
  default?: never;
  doc?: string;
  index?: never;
}): Field<Value, false, undefined>;
/** A field with a default, which gives its type unless you write one. */
export function field<Value>(options: {
  default: Value;
  doc?: string;
  index?: never;
}): Field<Value, true, undefined>;
/** A field at an index, with a default. */
export function field<Value, Index extends number = number>(options: {
  default: Value;
  doc?: string;
  index: Index;
}): Field<Value, true, NoInfer<Index>>;
/** A field at an index. */
export function field<Value = unknown, Index extends number = number>(options: {
  default?: never;
  doc?: string;
  index: Index;
}): Field<Value, false, NoInfer<Index>>;
// @__NO_SIDE_EFFECTS__
export function field(options: FieldOptions = {}): Field {
  checkOptions('field', options, { default: '', doc: 'string', index: 'number' });
  const { index = 0 } = options;
  if (!Number.isInteger(index) || index < 0 || index >= MAX_FIELDS) {
    throw new ValueError(messages.expected('field', messages.AN_INDEX, index));
  }
  return mark('field', { options: { ...options } });
}
