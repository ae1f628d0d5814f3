import { type Decimal, exactDecimal, round, shortestDecimal } from './decimal.ts';
import { group, layOut } from './layout.ts';
import type { Spec } from './spec.ts';

/** The type of a float whose specification names none. As in CPython, it may be spelt out. */
export const NO_TYPE = '\0';

/** Rounded digits, and how to show them. */
interface Notation {
  readonly decimal: Decimal;
  readonly scientific: boolean;
  /** The fewest digits after the point. */
  readonly places: number;
}

/** Writes a number as one of the types `e`, `E`, `f`, `F`, `g`, `G`, `n` and `%`, or as none. */
export function formatFloat(given: number, spec: Spec): string {
  const percent = spec.type === '%' ? '%' : '';
  const value = percent ? given * 100 : given;
  const finish = (text: string) =>
    ('EFG'.includes(spec.type) ? text.toUpperCase() : text) + percent;
  const negative = value < 0 || Object.is(value, -0);
  if (!Number.isFinite(value)) {
    return layOut({ negative, whole: '', tail: finish(Number.isNaN(value) ? 'nan' : 'inf') }, spec);
  }

  const { decimal, scientific, places } = chooseNotation(Math.abs(value), spec);
  const { digits } = decimal;
  const point = scientific ? 1 : decimal.point;
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  const fraction = (point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits).padEnd(
    places,
    '0',
  );
  const tail =
    (fraction || spec.alternate ? '.' : '') +
    group(fraction, spec.fractionGrouping, 3) +
    finish(scientific ? exponentText(decimal.point - 1) : '');
  return layOut({ negative: negative && !(spec.coerceZero && !digits), whole, tail }, spec);
}

function chooseNotation(magnitude: number, spec: Spec): Notation {
  const { type, precision = 6 } = spec;
  if (type === NO_TYPE && spec.precision === undefined) {
    // Only a fraction comes here, and none is large enough for a positive exponent.
    const decimal = shortestDecimal(magnitude);
    return { decimal, scientific: decimal.point < -3, places: 0 };
  }
  const exact = exactDecimal(magnitude);
  if ('fF%'.includes(type)) {
    return { decimal: round(exact, exact.point + precision), scientific: false, places: precision };
  }
  if ('eE'.includes(type)) {
    return { decimal: round(exact, precision + 1), scientific: true, places: precision };
  }
  const significant = precision || 1;
  const decimal = round(exact, significant);
  // Without a type, fixed notation always shows a digit after the point.
  const leastPlaces = type === NO_TYPE ? 1 : 0;
  const scientific = decimal.point < -3 || decimal.point > significant - leastPlaces;
  if (scientific) return { decimal, scientific, places: spec.alternate ? significant - 1 : 0 };
  return {
    decimal,
    scientific,
    places: spec.alternate ? significant - decimal.point : leastPlaces,
  };
}

function exponentText(exponent: number): string {
  return `e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}
