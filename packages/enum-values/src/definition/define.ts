import { VALUE_TABLE } from '@pyenum/internal/brands';
import type { Unchecked } from '@pyenum/internal/objects';
import { mustBe } from '../messages.ts';
import { hasEntries } from '../table/entries-of.ts';
import { firstNames, type Table } from '../table/table.ts';

export function checkString(subject: string, value: unknown): string {
  if (typeof value !== 'string') throw mustBe(subject, 'a string', value);
  return value;
}

function entries(subject: string, value: unknown = {}): [string, unknown][] {
  if (!hasEntries(value)) throw mustBe(subject, 'an object', value);
  return Object.entries(value);
}

/** Checks an enum's name, and that each option is among the `known`. */
export function readOptions(owner: string, options: unknown = {}, known: string[]): Unchecked {
  checkString('an enum name', owner);
  for (const [key] of entries(`${owner}: options`, options)) {
    if (!known.includes(key)) throw mustBe(`${owner}: options`, known.join(' or '), key);
  }
  return options as Unchecked;
}

/** The table of some members and the labels written for their names. An alias labels its member. */
export function tabulate(name: string, members: Table['members'], written: unknown): Table {
  const labels = new Map<unknown, string>();
  for (const [key, label] of entries(`${name}: labels`, written)) {
    if (label === undefined && members.has(key)) continue;
    if (!members.has(key) || (labels.get(members.get(key)) ?? label) !== label) {
      throw mustBe(`${name}: labels`, 'for members, one each', key);
    }
    labels.set(members.get(key), checkString(`${name}: labels`, label));
  }
  return { name, members, names: firstNames(members), labels };
}

/** The enum of a table. It is `never` so that each definer's own return type applies. */
export function publish(table: Table): never {
  return Object.freeze(
    Object.defineProperty(Object.fromEntries(table.members), VALUE_TABLE, { value: table }),
  ) as never;
}
