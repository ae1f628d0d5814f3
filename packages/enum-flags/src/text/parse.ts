import { type AnyMember, isMember, staticsOf } from '@pyenum/enum-core';
import { compose } from '@pyenum/internal/compose';
import { decimalText, isIntegerText } from '@pyenum/internal/numerals';
import { isA, isObject } from '@pyenum/internal/objects';
import { lookup, resolve } from '../combinations/from-integer.ts';
import type { Flagged, Space } from '../combinations/space.ts';
import { MAX_WIDTH, union } from '../integers/arithmetic.ts';
import * as fail from '../messages.ts';

type Find = (text: string, required?: boolean) => AnyMember | undefined;

/** An integer as a program writes it. */
const INTEGER = /^(?:\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i;

const SPACES = /\s+/;

/** What joins the parts of a flag, in the order that a text is split. */
const SEPARATORS = [/\|/, /,/, /\+/, /;/, /[\t\n\r]\s*/, SPACES];

/** What `first` gives, or else `second`. If both fail, the error is the first's. */
function either<Result>(first: () => Result, second: () => Result): Result {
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
function bitsOfPart(owner: string, whole: unknown, part: unknown): bigint {
  const value = isMember(part) ? part.value : part;
  if (value === null) throw fail.lonePart(owner, whole, part);
  return BigInt(value as number);
}

/** Reads an array or a set, each item as `parse` does. */
export function parseList(space: Space, list: unknown, parse: (item: unknown) => unknown): unknown {
  const items = isA(list, Set) ? [...list] : list;
  if (
    isMember(list) ||
    !Array.isArray(items) ||
    items.some((item) => isObject(item) && !isMember(item))
  )
    return;
  const { name } = space.context;
  return lookup(space, union(Array.from(items, (item) => bitsOfPart(name, list, parse(item)))));
}

/** Reads names, labels and integers, alone or joined, and what a flag prints as. */
export function parseText(space: Space, text: string, find: Find): unknown {
  const { name, type } = space.context;
  const { members } = staticsOf(type);
  const trimmed = text.trim();
  if (!trimmed) return find(text) ?? lookup(space, 0n);
  const isOwnName = (word = ''): boolean =>
    compose(word.toLowerCase()) === compose(name.toLowerCase());

  const readInteger = (word: string, digits = word): bigint => {
    // Even in binary this is too long, and reading a million digits would take a while.
    if (digits.replace(/^(0[box])?0*/i, '').length > MAX_WIDTH) throw fail.tooWide(name);
    const bits = BigInt(digits);
    // `0755` may be octal, and `1,000` one number: a wrong guess would set the wrong bits.
    if (/^\P{Nd}?[0０]\p{Nd}/u.test(word) && (bits > 7n || bits < -7n || hasZeroGroup)) {
      throw fail.leadingZero(name, text, word);
    }
    return bits;
  };
  const hasZeroGroup = /\d,0\d\d/.test(text);

  // Bars, commas and plus signs between plain integers are a list. Otherwise `1,100` is in doubt.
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
      if (/e/i.test(word)) throw fail.exponent(name, text);
      if (word !== trimmed && decimal[0] === '-') throw fail.lonePart(name, text, word);
      isPlain &&= word === trimmed;
      return readInteger(word, decimal);
    }

    const whole = (): bigint => bitsOfPart(name, text, find(word, true));
    const level = SEPARATORS.findIndex((separator) => separator.test(word));
    const separator = SEPARATORS[level];
    // `R -W` may mean a difference, and the check of runs is too slow for a long text.
    const isSpaced = separator === SPACES;
    if (!separator || (isSpaced && (/(^|\s)-|-\s/.test(word) || text.length > 1e4))) return whole();
    isPlain &&= level < 3;
    const parts = word.split(separator);
    if (!parts.at(-1) && /[,;]$/.test(word)) parts.pop();
    const split = (): bigint => union([...new Set(parts)].map(read));
    if (!isSpaced) return decimal === undefined ? either(split, whole) : split();

    let isWhole = true;
    const bits = either(whole, () => {
      isWhole = false;
      return split();
    });
    for (let from = 0; !isWhole && from < parts.length; from++) {
      for (let to = from + 2; to <= Math.min(from + 8, parts.length); to++) {
        const run = parts.slice(from, to);
        const one = find(run.join(' '));
        if (one && (one as Flagged)._bits_ !== union(run.map(read)))
          throw fail.oneName(name, text, one);
      }
    }
    return bits;
  };

  const [, callee, argument = ''] = /^([^(]*)\((\w+)\)$/.exec(trimmed) ?? [];
  if (isOwnName(callee) && INTEGER.test(argument)) return lookup(space, readInteger(argument));

  // A value's text comes before a name that looks like it, as `8` does `_8`.
  if (/^(?:0|[1-9]\d*)$/.test(trimmed)) {
    const bits = readInteger(trimmed);
    const flag = resolve(space, bits);
    if ((flag as Flagged | undefined)?._bits_ === bits) return flag;
  }
  const member = find(text);
  if (member) return member;

  const [, names, value] = /^<([^:]+): (\d+)>$/.exec(trimmed) ?? [];
  const bits = value ? readInteger(value) : read(trimmed);
  if (names && !isOwnName(names) && read(names) !== bits) throw fail.disagreement(name, text);
  if (!isPlain && /\p{Nd}[\p{Zs},]\p{Nd}{3}(?!\p{Nd})/u.test(text))
    throw fail.thousands(name, text);
  return lookup(space, bits);
}
