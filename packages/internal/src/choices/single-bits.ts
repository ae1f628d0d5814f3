/** The bits that are set in an integer that is not negative, lowest first. */
export function singleBits(bits: bigint): bigint[] {
  return [...bits.toString(2)]
    .reverse()
    .flatMap((digit, position) => (digit === '1' ? [1n << BigInt(position)] : []));
}
