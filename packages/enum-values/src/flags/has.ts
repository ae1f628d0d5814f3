import { notOperands } from '../messages.ts';
import type { Bits } from '../table/table.ts';
import type { OfFlag } from '../types/distinct.ts';

/** `value & bits`, for operands that `&` would neither convert nor cut to 32 bits. */
function shared(value: Bits, bits: Bits): Bits {
  const areWhole =
    typeof value === 'number'
      ? typeof bits === 'number' && (value | 0) === value && (bits | 0) === bits
      : typeof value === 'bigint' && typeof bits === 'bigint';
  if (!areWhole) throw notOperands(value, bits);
  return (value as number) & (bits as number);
}

// A distinct flag's name is inferred from `bits`, so that a mismatch is reported at `value`. The error
// of every overload then names both flags, and TypeScript 7 shows only the last.

/**
 * Whether a value has every one of some bits: Python's `bits in value`.
 *
 * @example
 * hasAll(Perm.READ, Perm.READ | Perm.WRITE); // false
 */
export function hasAll<Name = unknown>(
  value: number & OfFlag<NoInfer<Name>>,
  bits: number & OfFlag<Name>,
): boolean;
/** The same, for a flag of bigints. */
export function hasAll<Name = unknown>(
  value: bigint & OfFlag<NoInfer<Name>>,
  bits: bigint & OfFlag<Name>,
): boolean;
export function hasAll(value: Bits, bits: Bits): boolean {
  return shared(value, bits) === bits;
}

/**
 * Whether a value has at least one of some bits.
 *
 * @example
 * hasAny(Perm.READ, Perm.READ | Perm.WRITE); // true
 */
export function hasAny<Name = unknown>(
  value: number & OfFlag<NoInfer<Name>>,
  bits: number & OfFlag<Name>,
): boolean;
/** The same, for a flag of bigints. */
export function hasAny<Name = unknown>(
  value: bigint & OfFlag<NoInfer<Name>>,
  bits: bigint & OfFlag<Name>,
): boolean;
export function hasAny(value: Bits, bits: Bits): boolean {
  return !!shared(value, bits);
}
