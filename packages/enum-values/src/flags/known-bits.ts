import { notValid } from '../messages.ts';
import type { Combined } from '../types/distinct.ts';
import type { EnumLike, ValueOf } from '../types/value-of.ts';
import { asFlag } from './as-flag.ts';

/**
 * A value without the bits that the flag lacks, as Python's `CONFORM` gives it. Use it on data from a
 * newer server. The value must be a safe integer, or a bigint for a flag of bigints; anything else is
 * a `ValueError`.
 *
 * @example
 * knownBits(Perm, 9); // 1
 * bitsOf(Perm, knownBits(Perm, user.permissions));
 */
export function knownBits<Type extends EnumLike>(
  type: Type,
  value: Combined<ValueOf<Type>>,
): Combined<ValueOf<Type>> {
  const table = asFlag(type);
  const { mask } = table.flag;
  // `&` keeps the low 32 bits of a safe integer exactly. A larger number has already lost them.
  const isExact =
    typeof mask === 'bigint' ? typeof value === 'bigint' : Number.isSafeInteger(value);
  if (!isExact) throw notValid(table, value);
  return ((value as number) & (mask as number)) as Combined<ValueOf<Type>>;
}
