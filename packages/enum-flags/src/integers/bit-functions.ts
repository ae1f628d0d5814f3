import { isMember } from '@pyenum/enum-core';
import * as fail from '../messages.ts';
import {
  countBits,
  isOneBit,
  isTooWide,
  MAX_WIDTH,
  positionsOf,
  toBinary,
  toBits,
} from './arithmetic.ts';

/** An integer, or a member whose value is one. */
type Integer<Value = number | bigint> = Value | { readonly value: Value };

function read(caller: string, given: unknown): bigint {
  const bits = toBits(isMember(given) ? given.value : given);
  if (bits === undefined) throw fail.notAnInteger(caller, given);
  if (isTooWide(bits)) throw fail.tooWide(caller);
  return bits;
}

/**
 * An integer in two's complement, with the sign bit set apart and at least `maxBits` digits.
 *
 * @example
 * bin(10); // '0b0 1010'
 * bin(~10); // '0b1 0101'
 */
export function bin(value: Integer, maxBits = 0): string {
  if (!Number.isInteger(maxBits)) throw fail.notAnInteger('bin', maxBits);
  if (maxBits > MAX_WIDTH) throw fail.tooWide('bin');
  return toBinary(read('bin', value), maxBits);
}

/**
 * How many bits are set in an integer's absolute value.
 *
 * @example
 * bitCount(2 ** 40 + 1); // 2
 */
export function bitCount(value: Integer): number {
  return countBits(read('bitCount', value));
}

/**
 * Whether an integer is a power of two.
 *
 * @example
 * isSingleBit(2 ** 40); // true
 */
export function isSingleBit(value: Integer): boolean {
  return isOneBit(read('isSingleBit', value));
}

/**
 * The powers of two that add up to a value, lowest first.
 *
 * @example
 * showFlagValues(11); // [1, 2, 8]
 */
export function showFlagValues(value: Integer<number>): number[];
export function showFlagValues(value: Integer<bigint>): bigint[];
export function showFlagValues(value: Integer): number[] | bigint[];
export function showFlagValues(value: Integer): number[] | bigint[] {
  const bits = read('showFlagValues', value);
  if (bits < 0n) throw fail.notPositive(value);
  const positions = positionsOf(bits);
  const isBigint = typeof (typeof value === 'object' ? value.value : value) === 'bigint';
  return isBigint ? positions.map((at) => 1n << BigInt(at)) : positions.map((at) => 2 ** at);
}
