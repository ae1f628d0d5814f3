import { type AnyMember, isMember, staticsOf } from '@pyenum/enum-core';
import { decimalText, isIntegerText } from '@pyenum/internal/numerals';
import type { Flagged, Space } from '../combinations/space.ts';
import { union } from '../integers/arithmetic.ts';
import * as fail from '../messages.ts';
import { INTEGER, integerReader } from './integer-reader.ts';

/** The standard reading of one name or value. If `required`, it also tries labels, and throws. */
export type Find = (text: string, required?: boolean) => AnyMember | undefined;

/** What joins the parts of a flag, in the order that a text is split. Spaces come last. */
const SEPARATORS = [/\|/, /,/, /\+/, /;/, /[\t\n\r]\s*/, /\s+/];

/** The most words of a name that is looked for among others. */
const LONGEST_RUN = 8;

/** What `first` gives, or else `second`. If both fail, the error is the first's. */
function either(first: () => bigint, second: () => bigint): bigint {
  try {
    return first();
  } catch (error) {
    try {
      return second();
    } catch {
      throw error;
    }
  }
}

/** The bits of one part of a `whole`: of a flag, or of an integer that was ejected. */
export function bitsOfPart(owner: string, whole: unknown, part: unknown): bigint {
  const value = isMember(part) ? part.value : part;
  if (value === null) throw fail.lonePart(owner, whole, part);
  return BigInt(value as number);
}

/** The bits of the names, labels and integers in `parts`, which is `text` or lies within it. */
export function readParts({ context }: Space, text: string, find: Find, parts: string): bigint {
  const { name, type } = context;
  const { members } = staticsOf(type);
  const readInteger = integerReader(name, text);
  // Among plain integers, bars and plus signs, `1,100` is a list. Anywhere else it is in doubt.
  let isPlain = true;

  // A name or a label may hold a separator, so a piece is also tried whole.
  const read = (piece: string): bigint => {
    const word = piece.trim();
    const isInteger = INTEGER.test(word);
    const member = members.get(piece) ?? (isInteger ? members.get(word) : find(piece));
    if (member) return bitsOfPart(name, text, member);
    if (!word) throw fail.emptyPart(name, text);
    if (isInteger) return readInteger(word);

    const decimal = decimalText(word);
    if (isIntegerText(decimal) && !word.includes(',')) {
      // A spreadsheet writes `1.23457E+11` for a number that it has rounded.
      if (/e/i.test(word)) throw fail.exponent(name, text);
      if (word !== parts && decimal[0] === '-') throw fail.lonePart(name, text, word);
      isPlain &&= word === parts;
      return readInteger(word, decimal);
    }

    const whole = (): bigint => bitsOfPart(name, text, find(word, true));
    const level = SEPARATORS.findIndex((separator) => separator.test(word));
    const isSpaced = level === 5;
    // `R -W` may mean a difference, and the search for runs would be slow in a long text.
    if (level < 0 || (isSpaced && (/(^|\s)-|-\s/.test(word) || text.length > 1e4))) return whole();
    const pieces = word.split(SEPARATORS[level] as RegExp);
    if (!pieces.at(-1) && /[,;]$/.test(word)) pieces.pop();
    let isSplit = false;
    const split = (): bigint => {
      isSplit = true;
      isPlain &&= level < 3;
      return union([...new Set(pieces)].map(read));
    };
    if (!isSpaced) return decimal === undefined ? either(split, whole) : split();
    const bits = either(whole, split);
    if (isSplit) refuseRuns(pieces);
    return bits;
  };

  // With members RUN, ALL and RUN_ALL, `run all x` has two meanings.
  const refuseRuns = (words: string[]): void => {
    for (const from of words.keys()) {
      for (let to = Math.min(from + LONGEST_RUN, words.length); to > from + 1; to--) {
        const run = words.slice(from, to);
        const one = find(run.join(' ')) as Flagged | undefined;
        if (one && one._bits_ !== union(run.map(read))) throw fail.oneName(name, text, one);
      }
    }
  };

  const bits = read(parts);
  if (!isPlain && /\p{Nd}[\p{Zs},]\p{Nd}{3}(?!\p{Nd})/u.test(parts))
    throw fail.thousands(name, text);
  return bits;
}
