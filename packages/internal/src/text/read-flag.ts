import { compose } from '../compose.ts';
import { INTEGER, readInteger } from './flag-integer.ts';
import { join, readParts, withLabel } from './flag-parts.ts';
import type { Bitwise, FlagReading, FlagTable } from './flag-table.ts';
import { Refusal } from './refusal.ts';

/** Reads what a flag prints as, and names, labels and integers, alone or joined. */
export function readFlag<Member extends Bitwise>(
  table: FlagTable<Member>,
  text: string,
): FlagReading<Member> {
  const trimmed = text.trim();
  const integer = (word: string): bigint | Refusal => readInteger(table, text, word) as bigint;
  const isOwnName = (word: string): boolean =>
    compose(word.toLowerCase()) === compose(table.name.toLowerCase());

  // A value's text comes before a name that looks like it, as `8` does `_8`.
  const value = /^(?:0|[1-9]\d*)$/.test(trimmed) && integer(trimmed);
  if (typeof value === 'bigint' && table.isValue(value)) {
    if (text !== trimmed) return table.named(text) ?? withLabel(table, text, value);
    return value & ~table.mask ? withLabel(table, text, value) : value;
  }
  const member = table.find(text);
  if (member || !trimmed) return member ?? 0n;

  const [, callee = '', argument = ''] = /^([^(]*)\((\w+)\)$/.exec(trimmed) ?? [];
  if (INTEGER.test(argument) && isOwnName(callee)) return withLabel(table, text, integer(argument));

  const [, names, digits = ''] = /^<([^:]+): (\d+)>$/.exec(trimmed) ?? [];
  if (names) {
    const bits = integer(digits);
    const named = isOwnName(names) ? bits : join(table, text, [readParts(table, text, names)]);
    if (named === bits || named instanceof Refusal) return withLabel(table, text, named);
    return new Refusal(text, 'the names and the value disagree');
  }
  // A hyphen is a bullet only where it leads each of several lines. In `- R` it may be a minus.
  const isBulleted = /^- .*\s+- /.test(trimmed) && !/[\n\r](?! *(- |[\n\r]))/.test(trimmed);
  return readParts(table, text, isBulleted ? trimmed.replace(/^ *- (?=\p{L})/gmu, '') : text);
}
