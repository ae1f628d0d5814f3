import { holds } from '../lookup/by-value.ts';
import { notValid } from '../messages.ts';
import type { Combined } from '../types/distinct.ts';
import type { EnumLike, ValueOf } from '../types/value-of.ts';
import { asFlag } from './as-flag.ts';

/** The single bits that have names, in order, once `value` is known to be the flag's. */
function namedBits(type: object, value: unknown): number[] {
  const table = asFlag(type);
  if (!holds(table, value)) throw notValid(table, value);
  return [...table.names.keys()] as number[];
}

/**
 * The single bits that are set in a value, in the flag's order. Those without a name come last. A
 * value with a bit that the flag lacks is a `ValueError`; `knownBits` drops such bits first.
 *
 * @example
 * bitsOf(Perm, 5); // [1, 4]
 */
export function bitsOf<Type extends EnumLike>(
  type: Type,
  value: Combined<ValueOf<Type>>,
): Combined<ValueOf<Type>>[] {
  let rest = value as number;
  const found = namedBits(type, value).filter((bit) => bit & rest);
  for (const bit of found) rest ^= bit;
  for (; rest; rest ^= rest & -rest) found.push(rest & -rest);
  return found as Combined<ValueOf<Type>>[];
}

/**
 * Python's `~value` for a strict flag: the named single bits that the value lacks. A value with a bit
 * that the flag lacks is a `ValueError`.
 *
 * @example
 * invert(Perm, Perm.READ); // 6
 */
export function invert<Type extends EnumLike>(
  type: Type,
  value: Combined<ValueOf<Type>>,
): Combined<ValueOf<Type>> {
  const named = namedBits(type, value);
  const given = value as number;
  return (named.reduce((all, bit) => all | bit, given) ^ given) as Combined<ValueOf<Type>>;
}
