// No two parts can take the same digits, so a long text that fails is given up in linear time.
const DECIMAL = /^(?:\+|([-\u2212]))?(?=\.?\d)0*([1-9]\d*)?(?:[.,](\d*[1-9])?0*)?$/;

/**
 * A decimal number as `String` writes it, from the ways that people and spreadsheets do: `+2`, `02`,
 * `2.0`, `2,50`, `2E+00`, full-width digits, and thousands set off by no-break spaces. No digit is
 * rounded away. It gives `undefined` for other text, and `null` for `1,000` and `1.000`, which each
 * mean two numbers.
 */
export function decimalText(text: string): string | null | undefined {
  // Only the full-width forms: to normalise all would read `2²` as 22.
  const plain = text
    .trim()
    .replace(/[\uff0b-\uff19]/g, (each) => each.normalize('NFKC'))
    .replace(/(?<=\d)[\xa0\u202f](?=\d{3}\b)/g, '');
  // So few digits come back from a double as they went in.
  if (/^[-+]?\d(\.\d{1,14})?e[-+]?\d\d?$/i.test(plain)) return `${+plain}`;
  const [found, minus, whole, fraction] = DECIMAL.exec(plain) ?? [];
  if (!found) return undefined;
  if (/^\D?[1-9]\d?\d?\D\d{3}$/.test(found)) return null;
  return `${minus && (whole || fraction) ? '-' : ''}${whole ?? 0}${fraction ? `.${fraction}` : ''}`;
}

/** Whether a value is an integer as `String` writes it, and short enough to be read quickly. */
export function isIntegerText(value: unknown): value is string {
  return typeof value === 'string' && /^(0|-?[1-9]\d{0,19999})$/.test(value);
}
