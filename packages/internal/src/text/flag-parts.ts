import { INTEGER, readInteger } from './flag-integer.ts';
import type { Bitwise, FlagReading, FlagTable } from './flag-table.ts';
import { quote, Refusal } from './refusal.ts';
import type { Subject } from './table.ts';

/** What ends a line or a spreadsheet's cell. */
export const BREAK = /[\t\n\r]\s*/;

/** What joins the parts of a flag, in the order that a text is split. Spaces come last. */
const SEPARATORS = [/\|/, /,/, /\+/, /;/, BREAK, /\s+/];

/** Digits in groups, as in `16,384`, `16 384` and India's `2,62,144`. `1,2,128` can only be a list. */
const THOUSANDS = /(?<![\p{L}\p{Nd}_]|\d,)\p{Nd}{1,3}(,\d\d)*([\p{Zs},]\p{Nd}{3})+(?!\p{Nd}|,\d)/u;

/** A decimal number, and then a part that is no number. That is where a list numbers its items. */
const BEFORE_NAME = /(?<![\p{L}\p{Nd}_])\p{Nd}+[\s|,+;]+[\p{Nd}.]*[^\s|,+;\p{Nd}.]/u;

/** A name and then 1 to 7, as in a table's row. The `1` of `read 1,000` is left to `THOUSANDS`. */
const AFTER_NAME = /[^\s|,+;\p{Nd}.]\d*[\s,;]+0?(?![089])\p{Nd}(?!\p{Nd}|[\p{Zs},]\p{Nd}{3}\b)/u;

const twoMeanings = (text: string, meanings: string): Refusal =>
  new Refusal(text, `it has ${meanings}; join the parts with |`, true);

/** The bits that the `parts` of a `whole` have among them. Reading stops at the first refusal. */
export function join<Part>(
  subject: Subject,
  whole: unknown,
  parts: Iterable<Part>,
  read: (part: Part) => FlagReading<Bitwise | number>,
): bigint | Refusal {
  let bits = 0n;
  for (const each of new Set(parts)) {
    const part = read(each);
    if (part instanceof Refusal) return part;
    const { value = part } = part as Bitwise;
    if (value === null) return new Refusal(whole, `${quote(subject, part)} cannot be combined`);
    bits |= BigInt(value as number);
  }
  return bits;
}

/** The `bits` that a word was read as, unless it is a label too: then it is that member, or ambiguous. */
export function withLabel<Member extends Bitwise>(
  table: FlagTable<Member>,
  word: string,
  bits: bigint | Refusal,
  labelled = table.find(word, 'label'),
): FlagReading<Member> {
  if (bits instanceof Refusal || labelled instanceof Refusal || !labelled) return labelled ?? bits;
  return `${labelled.value}` === `${bits}`
    ? bits
    : new Refusal(word, `it matches ${quote(table, [labelled, bits])}`, true);
}

/** Reads the names, labels and integers in `parts`, which is `text` or lies within it. */
export function readParts<Member extends Bitwise>(
  table: FlagTable<Member>,
  text: string,
  parts: string,
): FlagReading<Member> {
  // The whole text is searched once, here. A search for each part would take quadratic time.
  const hasGroups = /\d,0\d\d/.test(text);
  const isNumbered = BEFORE_NAME.test(text) || AFTER_NAME.test(text);

  /** `cutBy` is the place in `SEPARATORS` of the one that cut the piece out, or else -1. */
  const read = (piece: string, cutBy: number): FlagReading<Member> => {
    // A name or a label may hold a separator, so a piece is first tried whole.
    const word = piece.trim();
    const member =
      table.named(piece) ?? (INTEGER.test(word) ? table.named(word) : table.find(piece));
    if (member && !BREAK.test(word)) return member;
    if (!word) return new Refusal(text, 'a name is missing beside a separator');
    const integer = readInteger(table, text, word, hasGroups);
    if (integer !== undefined) {
      // `1.` numbers an item. So may a number that neither `|` nor `+` joins to the rest, except
      // that commas may join high bits that have no name, as in `8, read`.
      return (cutBy >= 0 && /[.\uff0e]$/.test(word)) ||
        (isNumbered &&
          (cutBy > 2 ||
            (cutBy === 1 && (integer instanceof Refusal || (table.mask | 7n) & integer))))
        ? twoMeanings(text, "a list's numbers or bits")
        : withLabel(table, piece, integer);
    }

    const level = SEPARATORS.findIndex((separator) => separator.test(word));
    const isSpaced = level > 4;
    const readAll = (pieces: string[]): bigint | Refusal =>
      join(table, text, pieces, (each) => read(each, level));
    const whole = member ?? table.find(piece, 'label');
    // A label comes before its words. In a long text, the search for runs of words would be slow.
    if (isSpaced ? whole || text.length > 1e4 : level < 0) return whole ?? new Refusal(word);
    const pieces = word.split(SEPARATORS[level] as RegExp);
    if (!pieces.at(-1) && /[,;]$/.test(word)) pieces.pop();
    const bits = readAll(pieces);
    if (bits instanceof Refusal) {
      return whole ?? (isSpaced && !bits.ambiguous ? new Refusal(word) : bits);
    }
    if ((isSpaced || level === 1) && THOUSANDS.test(word)) {
      return twoMeanings(text, 'thousands or several numbers');
    }
    // With members RUN, ALL and RUN_ALL, `run all x` has two meanings. A run has at most 8 words.
    for (; isSpaced && pieces[1]; pieces.shift()) {
      for (const run = pieces.slice(0, 8); run[1]; run.pop()) {
        const one = table.find(run.join(' ')) ?? table.find(run.join(' '), 'label');
        if (one instanceof Refusal) return one;
        if (one && `${one.value}` !== `${readAll(run)}`) {
          return twoMeanings(text, `${quote(table, one)} or several names`);
        }
      }
    }
    return withLabel(table, piece, bits, whole);
  };
  return read(parts, -1);
}
