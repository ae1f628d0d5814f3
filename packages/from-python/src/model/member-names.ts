// The names that Python does not give: those in another case, and those of a list's members.

import type { PythonChoice, PythonValue } from '../describe/protocol.ts';

const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu;
/** Text that loses no meaning as a name. A sign does mean something: `'A+'`, `'-created'`. */
const ONLY_WORDS = /^[_ ]*[\p{L}\p{M}\p{N}]+(?:[-_ ./:]+[\p{L}\p{M}\p{N}]+)*[_ ]*$/u;

const startingWell = (name: string): string => name.replace(/^\p{N}/u, '_$&');

/** `IN_REVIEW` as `InReview`. Digits stay apart, as in `V1_2`, and a name with a sign is kept. */
export function inPascalCase(name: string): string {
  if (!ONLY_WORDS.test(name)) return name;
  const joined = (name.match(WORD) ?? [])
    .map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word))
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join('_')
    .replace(/(?<!\p{N})_|_(?!\p{N})/gu, '');
  return name.startsWith('_') ? startingWell(joined) : joined;
}

function inUpperCase(text: string): string {
  const parted = text.replace(/['’]/g, '').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return startingWell((parted.match(WORD) ?? []).join('_').toUpperCase());
}

/** A value as a name or a message shows it. */
export function spelling(value: PythonValue): string {
  if (value === null || typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return value.map(spelling).join('_');
  if ('int' in value) return value.int.replace(/\w+/, (digits) => String(BigInt(`0x${digits}`)));
  if ('float' in value) return value.float;
  if ('text' in value) return value.text;
  return 'member' in value ? value.member : 'value';
}

/** The name of a choice. It depends on that choice alone, so it lasts as long as the choice does. */
export function nameOfChoice({ value, sourceLabel }: PythonChoice): string {
  const text = spelling(value);
  if (typeof value === 'object' && value && 'member' in value) return text;
  const isText = typeof value === 'string';
  if (isText && /\p{L}/u.test(text)) return ONLY_WORDS.test(text) ? inUpperCase(text) : text;
  if (sourceLabel && /\p{L}/u.test(sourceLabel)) return inUpperCase(sourceLabel);
  const signed = text.replace(/^-(?=\w)/, 'minus ');
  if (ONLY_WORDS.test(signed)) return inUpperCase(signed);
  return text || 'EMPTY';
}

/** Whether a name has something that the value's text lacks, as `_1H`, `MINUS_1` and `EMPTY` do. */
export function isMadeUp(name: string, value: PythonValue): boolean {
  const text = spelling(value);
  return name !== text && (/^_\p{N}/u.test(name) || name !== inUpperCase(text));
}
