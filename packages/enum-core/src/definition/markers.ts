import { mark } from '@pyenum/internal/markers';
import { badArgument } from '../messages.ts';
import type { AliasMarker, AutoMarker, MemberMarker, PropertyMarker } from '../types/markers.ts';
import type { AnyMember } from '../types/member.ts';

/**
 * Stands for a generated value: one more than the highest so far, the next bit in a flag, or the
 * name in lower case in a `StrEnum`.
 *
 * @example
 * Enum('Color', { RED: auto(), GREEN: auto() }).GREEN.value; // 2
 */
// @__NO_SIDE_EFFECTS__
export function auto(): AutoMarker {
  return mark('auto', {});
}

/**
 * Another name for an earlier member. In a flag, several names give their combination.
 *
 * @example
 * const Color = Enum('Color', { RED: 1, CRIMSON: aliasOf('RED') });
 * Color.CRIMSON === Color.RED; // true
 */
// @__NO_SIDE_EFFECTS__
export function aliasOf<const Names extends readonly [string, ...string[]]>(
  ...names: Names
): AliasMarker<Names> {
  if (!names.length || names.some((name) => typeof name !== 'string')) {
    throw badArgument('aliasOf', 'the names of members', names);
  }
  return mark('alias', { names });
}

/**
 * Makes an entry a member though it is a function, which would otherwise be a method.
 *
 * @example
 * Enum('Op', { ABS: member(Math.abs) }).ABS.value(-2); // 2
 */
// @__NO_SIDE_EFFECTS__
export function member<const Value>(value: Value): MemberMarker<Value> {
  return mark('member', { value });
}

/**
 * A getter on every member. The function gets the member as `this` and as its argument.
 *
 * @example
 * const Color = Enum('Color', { RED: 1, label: property((m) => m.name.toLowerCase()) });
 * Color.RED.label; // 'red'
 */
// @__NO_SIDE_EFFECTS__
export function property<Value, Self = AnyMember & { readonly name: string }>(
  get: (this: Self, member: Self) => Value,
): PropertyMarker<Value> {
  if (typeof get !== 'function') throw badArgument('property', 'a function', get);
  return mark('property', { get });
}
