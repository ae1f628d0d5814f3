import { MAX_WIDTH } from '../integers/arithmetic.ts';
import * as fail from '../messages.ts';

/** An integer as a program writes it. */
export const INTEGER = /^(?:\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i;

/** Reads the integer that a word spells. `digits` is the word in a form that `BigInt` takes. */
export type IntegerReader = (word: string, digits?: string) => bigint;

/** Makes the reader of the integers in one text. */
export function integerReader(owner: string, text: string): IntegerReader {
  const hasThousands = /\d,0\d\d/.test(text);
  return (word, digits = word) => {
    // Even in binary this is too long, and reading a million digits would take a while.
    if (digits.replace(/^(0[box])?0*/i, '').length > MAX_WIDTH) throw fail.tooWide(owner);
    const bits = BigInt(digits);
    // `0755` may be octal, and `1,000` one number: a wrong guess would set the wrong bits.
    if (/^\P{Nd}?[0０]\p{Nd}/u.test(word) && (bits > 7n || bits < -7n || hasThousands)) {
      throw fail.leadingZero(owner, text, word);
    }
    return bits;
  };
}
