/** A bitwise operation, on two 31-bit words or on two bigints. */
export interface Operation {
  (left: number, right: number): number;
  (left: bigint, right: bigint): bigint;
}

export const or = ((a: bigint, b: bigint): bigint => a | b) as Operation;
export const and = ((a: bigint, b: bigint): bigint => a & b) as Operation;
export const xor = ((a: bigint, b: bigint): bigint => a ^ b) as Operation;
export const without = ((a: bigint, b: bigint): bigint => a & ~b) as Operation;
