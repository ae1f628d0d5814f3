import { MARKER } from './brands.ts';
import type { Unchecked } from './objects.ts';

/** What {@link nonmember} and {@link skip} return. */
export interface NonMemberMarker<Value = unknown> {
  readonly '~marker': 'nonmember';
  readonly value: Value;
}

/** What {@link constant} returns. */
export interface ConstantMarker<Value = unknown> {
  readonly '~marker': 'constant';
  readonly value: Value;
  readonly doc: string | undefined;
}

/** Makes a marker. The symbol identifies it at run time, and `~marker` to the compiler. */
export function mark<Tag extends string, Fields>(
  tag: Tag,
  fields: Fields,
): { readonly '~marker': Tag } & Fields {
  return { [MARKER]: tag, '~marker': tag, ...fields };
}

/** Which marker a value is, if it is one. */
export function markerOf(value: unknown): string | undefined {
  return (value as Unchecked | undefined)?.[MARKER] as string | undefined;
}

/**
 * Keeps an entry from becoming a member: it is an ordinary property.
 *
 * @example
 * const Size = Enum('Size', { SMALL: 1, unit: nonmember('cm') });
 * Size.unit; // 'cm'
 */
// @__NO_SIDE_EFFECTS__
export function nonmember<const Value>(value: Value): NonMemberMarker<Value> {
  return mark('nonmember', { value });
}

/**
 * aenum's name for `nonmember`: the entry is an ordinary property.
 *
 * @example
 * const Size = Enum('Size', { SMALL: 1, unit: skip('cm') });
 * Size.names; // ['SMALL']
 */
export const skip: typeof nonmember = nonmember;

/**
 * A value that cannot be rebound, with an optional description. In an enum it is not a member.
 *
 * @example
 * const Db = NamedConstant('Db', { PORT: constant(5432, 'TCP port') });
 * Db.PORT; // 5432
 */
// @__NO_SIDE_EFFECTS__
export function constant<const Value>(value: Value, doc?: string): ConstantMarker<Value> {
  return mark('constant', { value, doc });
}
