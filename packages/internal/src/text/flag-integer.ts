import { decimalText, isIntegerText } from '../numerals.ts';
import type { Bitwise, FlagTable } from './flag-table.ts';
import { quote, Refusal } from './refusal.ts';

/** An integer as a program writes it. */
export const INTEGER = /^(\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i;

/**
 * The bits of a `word` in a flag's `text`, or `undefined` if the word is no integer. Where the text
 * `hasGroups` of digits, as `1,000` does, even a small number must have no leading zero.
 */
export function readInteger(
  table: FlagTable<Bitwise>,
  text: string,
  word: string,
  hasGroups?: boolean,
): bigint | Refusal | undefined {
  const isPlain = INTEGER.test(word);
  const digits = (isPlain ? word : decimalText(word)) as string;
  // `3,0` is left to be read as a list. No list holds a negative number, so `-3,0` is one number.
  if (!isPlain && (/^[^-]*,|,$/.test(word) || !isIntegerText(digits))) return undefined;
  // Even in binary this is too wide for any flag, and reading a million digits would take a while.
  if (digits.replace(/^(0[box])?0*/i, '').length > 65_536) return 1n << 65_536n;
  let bits = BigInt(digits);
  // `0755` may be octal, and `1,000` one number. Only below 8 do octal and decimal agree.
  if (/^[^\p{Nd}]?[0\uff10]\p{Nd}/u.test(word) && (bits / 8n || hasGroups)) {
    return new Refusal(
      text,
      `${quote(table, word)} has a leading zero; write plain decimal, or use 0o, 0b or 0x`,
      true,
    );
  }
  if (bits < 0) {
    if (word !== text.trim()) return new Refusal(text, `${quote(table, word)} cannot be combined`);
    // A signed column gives a negative number for its top bit. Anywhere else `-1` would be every bit.
    const top = table.mask >> 32n ? 63n : 31n;
    if (table.mask >> top !== 1n || bits >> top !== -1n) {
      return new Refusal(text, 'a flag cannot be negative');
    }
    bits += 2n << top;
  }
  // A spreadsheet writes `1.23457E+11` for a number that it has rounded.
  return isPlain || !/e/i.test(word)
    ? bits
    : new Refusal(text, 'with an exponent, bits may be lost');
}
