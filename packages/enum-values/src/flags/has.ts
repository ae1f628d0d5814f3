import { notOperands } from '../messages.ts';
import type { Bits } from '../table/table.ts';

/** `value & bits`, for operands that `&` would neither convert nor cut to 32 bits. */
function shared(value: Bits, bits: Bits): Bits {
  const areWhole =
    typeof value === 'number'
      ? typeof bits === 'number' && (value | 0) === value && (bits | 0) === bits
      : typeof value === 'bigint' && typeof bits === 'bigint';
  if (!areWhole) throw notOperands(value, bits);
  return (value as number) & (bits as number);
}

/**
 * Whether a value has every one of some bits: Python's `bits in value`.
 *
 * @example
 * hasAll(Perm.READ, Perm.READ | Perm.WRITE); // false
 */
export function hasAll(value: number, bits: number): boolean;
/** The same, for a flag of bigints. */
export function hasAll(value: bigint, bits: bigint): boolean;
export function hasAll(value: Bits, bits: Bits): boolean {
  return shared(value, bits) === bits;
}

/**
 * Whether a value has at least one of some bits.
 *
 * @example
 * hasAny(Perm.READ, Perm.READ | Perm.WRITE); // true
 */
export function hasAny(value: number, bits: number): boolean;
/** The same, for a flag of bigints. */
export function hasAny(value: bigint, bits: bigint): boolean;
export function hasAny(value: Bits, bits: Bits): boolean {
  return !!shared(value, bits);
}
