// `toFixed` rounds ties up, stops at 100 digits and gives up at 1e21, so the digits are made here.

/** The number `0.digits × 10 ** point`. `digits` has no zero at either end, so zero has none. */
export interface Decimal {
  readonly digits: string;
  readonly point: number;
}

const ZERO: Decimal = { digits: '', point: 1 };

/** Every digit of a finite number that is not negative. */
export function exactDecimal(magnitude: number): Decimal {
  let scaled = magnitude;
  let places = 0;
  for (; !Number.isInteger(scaled); places++) scaled *= 2;
  // n / 2 ** k is n * 5 ** k / 10 ** k.
  return scale(BigInt(scaled) * 5n ** BigInt(places), -places);
}

/** The fewest digits that read back as the same positive number. */
export function shortestDecimal(magnitude: number): Decimal {
  const [mantissa, exponent] = magnitude.toExponential().split('e') as [string, string];
  return { digits: mantissa.replace('.', ''), point: Number(exponent) + 1 };
}

/** Keeps `count` significant digits. A tie goes to the even neighbour. */
export function round(decimal: Decimal, count: number): Decimal {
  if (count < 0) return ZERO;
  const dropped = decimal.digits.slice(count);
  if (!dropped) return decimal;
  const kept = BigInt(decimal.digits.slice(0, count));
  const up = dropped === '5' ? kept % 2n === 1n : dropped > '5';
  return scale(up ? kept + 1n : kept, decimal.point - count);
}

function scale(integer: bigint, exponent: number): Decimal {
  const text = String(integer);
  return integer ? { digits: text.replace(/0+$/, ''), point: text.length + exponent } : ZERO;
}
