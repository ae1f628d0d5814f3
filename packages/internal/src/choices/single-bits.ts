/**
 * The bits that are set in a flag's value or in its decimal text, lowest first and of the type that
 * `mask` has. What is negative, inexact or far wider than the mask gives `undefined`.
 */
export function singleBits(value: unknown, mask: number | bigint): (number | bigint)[] | undefined {
  const isBigint = typeof mask === 'bigint';
  if (Object(value) === value || !/^\d{1,20000}$/.test(String(value))) return undefined;
  const isExact = (isBigint && typeof value !== 'number') || Number(value) < 2 ** 53;
  const bits = BigInt(value as string);
  // Each bit becomes a choice with all of its digits, so a long text would fill the memory.
  if (!isExact || bits >> 1024n > mask) return undefined;
  return [...bits.toString(2)]
    .reverse()
    .flatMap((digit, at) => (+digit ? (isBigint ? 1n << BigInt(at) : 2 ** at) : []));
}
