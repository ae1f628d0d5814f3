import { isMember } from '@pyenum/enum-core';

/** The most bits that a flag may have. */
export const MAX_WIDTH = 65_536;

/** The highest value of a flag whose values are numbers. */
export const MAX_NUMBER = 0x1f_ffff_ffff_ffffn;

/** An exact integer as a bigint, or else `undefined`. An `IntEnum` member counts as its value. */
export function toBits(given: unknown): bigint | undefined {
  const value = isMember(given) ? given.valueOf() : given;
  if (typeof value === 'bigint') return value;
  return Number.isSafeInteger(value) ? BigInt(value as number) : undefined;
}

/** Whether an integer is past the limit on width. */
export function isTooWide(bits: bigint): boolean {
  return (bits < 0n ? ~bits : bits) >> BigInt(MAX_WIDTH) > 0n;
}

/** Python's `int.bit_length`. */
export function bitLength(bits: bigint): number {
  const hex = (bits < 0n ? -bits : bits).toString(16);
  return hex.length * 4 + 28 - Math.clz32(Number.parseInt(hex[0] as string, 16));
}

/** Whether exactly one bit is set. */
export function isOneBit(bits: bigint): boolean {
  return bits > 0n && !(bits & (bits - 1n));
}

/** How many bits are set in an integer's absolute value. */
export function countBits(bits: bigint): number {
  return bits.toString(2).split('1').length - 1;
}

/** The positions of the set bits of an integer's absolute value, lowest first. */
export function positionsOf(bits: bigint): number[] {
  const digits = bits.toString(2);
  const positions: number[] = [];
  for (let at = digits.indexOf('1'); at >= 0; at = digits.indexOf('1', at + 1)) {
    positions.push(digits.length - 1 - at);
  }
  return positions.reverse();
}

/** An integer in two's complement with its sign bit apart, such as `0b0 101`. */
export function toBinary(bits: bigint, least: number): string {
  const width = Math.max(bitLength(bits), least);
  const digits = width ? BigInt.asUintN(width, bits).toString(2).padStart(width, '0') : '';
  return `0b${+(bits < 0n)} ${digits}`;
}
