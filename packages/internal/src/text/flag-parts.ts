import { INTEGER, readInteger } from './flag-integer.ts';
import type { Bitwise, FlagReading, FlagTable } from './flag-table.ts';
import { quote, Refusal } from './refusal.ts';
import type { Subject } from './table.ts';

/** What joins the parts of a flag, in the order that a text is split. Spaces come last. */
const SEPARATORS = [/\|/, /,/, /\+/, /;/, /[\t\n\r]\s*/, /\s+/];

/** Digits in groups, as in `16,384`, `16 384` and India's `2,62,144`. `1,2,128` can only be a list. */
const THOUSANDS = /(?<![\p{L}\p{Nd}_]|\d,)\p{Nd}{1,3}(,\d\d)*([\p{Zs},]\p{Nd}{3})+(?!\p{Nd}|,\d)/u;

/** The most words of a name that is looked for among others. */
const LONGEST_RUN = 8;

/** The bits that the parts of a `whole` have among them, or the first refusal. */
export function join(
  subject: Subject,
  whole: unknown,
  parts: readonly FlagReading<Bitwise | number>[],
): bigint | Refusal {
  let bits = 0n;
  for (const part of parts) {
    if (part instanceof Refusal) return part;
    const value = typeof part === 'object' ? part.value : part;
    if (value === null) return new Refusal(whole, `${quote(subject, part)} cannot be combined`);
    bits |= BigInt(value as number);
  }
  return bits;
}

const twoMeanings = (text: string, meanings: string): Refusal =>
  new Refusal(text, `it has ${meanings}; join the parts with |`, true);

/** A `reading` of a word, unless the word is a label too: then it is that member, or ambiguous. */
export function withLabel<Member extends Bitwise>(
  table: FlagTable<Member>,
  word: string,
  reading: FlagReading<Member>,
): FlagReading<Member> {
  const labelled = table.find(word, 'label');
  if (!labelled || labelled instanceof Refusal || reading instanceof Refusal) {
    return labelled ?? reading;
  }
  return join(table, word, [labelled]) === reading
    ? reading
    : new Refusal(word, `it matches ${quote(table, [labelled, reading])}`, true);
}

/** Reads the names, labels and integers in `piece`, which is `text` or lies within it. */
export function readParts<Member extends Bitwise>(
  table: FlagTable<Member>,
  text: string,
  piece: string,
): FlagReading<Member> {
  const readAll = (pieces: string[]): bigint | Refusal =>
    join(
      table,
      text,
      [...new Set(pieces)].map((each) => readParts(table, text, each)),
    );
  // A name or a label may hold a separator, so a piece is first tried whole.
  const word = piece.trim();
  const member = table.named(piece) ?? (INTEGER.test(word) ? table.named(word) : table.find(piece));
  if (member) return member;
  if (!word) return new Refusal(text, 'a name is missing beside a separator');
  const integer = readInteger(table, text, word);
  if (integer !== undefined) return withLabel(table, piece, integer);

  const level = SEPARATORS.findIndex((separator) => separator.test(word));
  const isSpaced = level === 5;
  const whole = table.find(piece, 'label') ?? new Refusal(word);
  // A label comes before its words. In a long text, the search for runs of words would be slow.
  if (level < 0 || (isSpaced && (!(whole instanceof Refusal) || text.length > 1e4))) return whole;
  const pieces = word.split(SEPARATORS[level] as RegExp);
  if (!pieces.at(-1) && /[,;]$/.test(word)) pieces.pop();
  const bits = readAll(pieces);
  if (bits instanceof Refusal) return isSpaced ? whole : withLabel(table, piece, bits);
  if ((isSpaced || level === 1) && THOUSANDS.test(word)) {
    return twoMeanings(text, 'thousands or several numbers');
  }
  // With members RUN, ALL and RUN_ALL, `run all x` has two meanings.
  for (const from of isSpaced ? pieces.keys() : []) {
    for (let to = Math.min(from + LONGEST_RUN, pieces.length); to > from + 1; to--) {
      const run = pieces.slice(from, to);
      const one = table.find(run.join(' ')) ?? table.find(run.join(' '), 'label');
      if (one instanceof Refusal) return one;
      if (one && join(table, text, [one]) !== readAll(run)) {
        return twoMeanings(text, `${quote(table, one)} or several names`);
      }
    }
  }
  return withLabel(table, piece, bits);
}
