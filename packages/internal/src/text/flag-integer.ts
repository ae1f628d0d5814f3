import { decimalText, isIntegerText } from '../numerals.ts';
import type { Bitwise, FlagTable } from './flag-table.ts';
import { quote, Refusal } from './refusal.ts';

/** An integer as a program writes it. */
export const INTEGER = /^(?:\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i;

const NEGATIVE = 'a flag cannot be negative';

/** The bits of a `word` in a flag's `text`, or `undefined` if the word is no integer. */
export function readInteger(
  table: FlagTable<Bitwise>,
  text: string,
  word: string,
): bigint | Refusal | undefined {
  const isPlain = INTEGER.test(word);
  const digits = isPlain ? word : decimalText(word);
  if (!digits || (!isPlain && (!isIntegerText(digits) || word.includes(',')))) return undefined;
  // Even in binary this is too wide for any flag, and reading a million digits would take a while.
  if (digits.replace(/^(0[box])?0*/i, '').length > 65_536) return 1n << 65_536n;
  const bits = BigInt(digits);
  // `0755` may be octal, and `1,000` one number: a wrong guess would set the wrong bits.
  if (/^\P{Nd}?[0０]\p{Nd}/u.test(word) && (bits > 7n || bits < -7n || /\d,0\d\d/.test(text))) {
    const remedy = 'write plain decimal, or use 0o, 0b or 0x';
    return new Refusal(text, `${quote(table, word)} has a leading zero; ${remedy}`, true);
  }
  // A signed column gives a negative number for its top bit. Anywhere else `-1` would be every bit.
  const width = bits < 0n ? table.mask.toString(2).length : 0;
  if (width && width !== 32 && width !== 64 && decimalText(text))
    return new Refusal(text, NEGATIVE);
  // A spreadsheet writes `1.23457E+11` for a number that it has rounded.
  if (!isPlain && /e/i.test(word)) return new Refusal(text, 'with an exponent, bits may be lost');
  if (!width) return bits;
  if (word !== text.trim()) return new Refusal(text, `${quote(table, word)} cannot be combined`);
  return BigInt.asIntN(width, bits) === bits
    ? BigInt.asUintN(width, bits)
    : new Refusal(text, NEGATIVE);
}
