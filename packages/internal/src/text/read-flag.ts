import { compose } from '../compose.ts';
import { isIntegerText } from '../numerals.ts';
import { INTEGER, readInteger } from './flag-integer.ts';
import { BREAK, join, readParts, withLabel } from './flag-parts.ts';
import type { Bitwise, FlagReading, FlagTable } from './flag-table.ts';
import { Refusal } from './refusal.ts';

/** Reads what a flag prints as, and names, labels and integers, alone or joined. */
export function readFlag<Member extends Bitwise>(
  table: FlagTable<Member>,
  text: string,
): FlagReading<Member> {
  const trimmed = text.trim();
  // A value's text comes before a name that looks like it, as `8` does `_8`.
  const value = isIntegerText(trimmed) ? BigInt(trimmed) : -1n;
  if (value >= 0 && table.isValue(value)) {
    if (text !== trimmed) return table.named(text) ?? withLabel(table, text, value);
    return value & ~table.mask ? withLabel(table, text, value) : value;
  }
  // Words on separate lines may be one name or several, which `readParts` decides.
  const member = table.find(text);
  if (!trimmed || (member && !BREAK.test(trimmed))) return member ?? 0n;

  // `Perm(3)`, `<Perm: 3>` and `<Perm.R|W: 3>`.
  const [, names = '', digits = ''] =
    /^([^(]*)\((\w+)\)$/.exec(trimmed) ?? /^<([^:]+): (\d+)>$/.exec(trimmed) ?? [];
  const isOwnName = digits && compose(names.toLowerCase()) === compose(table.name.toLowerCase());
  if (INTEGER.test(digits) && (isOwnName || />$/.test(trimmed))) {
    const bits = readInteger(table, text, digits) as bigint | Refusal;
    const named = isOwnName
      ? bits
      : join(table, text, [names], () => readParts(table, text, names));
    if (named === bits || named instanceof Refusal) return withLabel(table, text, named);
    return new Refusal(text, 'the names and the value disagree');
  }
  // A hyphen is a bullet only where it leads each of several lines. In `- R` it may be a minus.
  const isBulleted = /^(- .*[\n\r]\s*)+- .*$/.test(trimmed);
  return readParts(table, text, isBulleted ? trimmed.replace(/^ *- (?=\p{L})/gmu, '') : text);
}
