import { VALUE_TABLE } from '@pyenum/internal/brands';
import type { Unchecked } from '@pyenum/internal/objects';
import { mustBe } from '../messages.ts';
import { hasEntries } from '../table/entries-of.ts';
import { firstNames, type Table } from '../table/table.ts';

function entries(subject: string, given: unknown = {}): [string, unknown][] {
  if (!hasEntries(given)) throw mustBe(subject, 'an object', given);
  return Object.entries(given);
}

/** Checks an enum's name, and that each option is among the `known`. */
export function readOptions(owner: unknown, options: unknown, known: string[]): Unchecked {
  if (typeof owner !== 'string') throw mustBe("an enum's name", 'a string', owner);
  for (const [key] of entries(`${owner}: the options`, options)) {
    if (!known.includes(key)) throw mustBe(`${owner}: an option`, known.join(' or '), key);
  }
  return (options ?? {}) as Unchecked;
}

/** The table of some members and the labels written for their names. An alias labels its member. */
export function tabulate(name: string, members: Table['members'], written: unknown): Table {
  const labels = new Map<unknown, string>();
  for (const [key, label] of entries(`${name}: the labels`, written)) {
    const value = members.get(key);
    if (!members.has(key)) throw mustBe(`${name}: a label's key`, "a member's name", key);
    if (typeof label !== 'string') throw mustBe(`${name}.${key}: the label`, 'a string', label);
    if ((labels.get(value) ?? label) !== label) {
      throw mustBe(`${name}.${key}: the label`, "its alias's", label);
    }
    labels.set(value, label);
  }
  return { name, members, names: firstNames(members), labels };
}

/** The enum of a table. It is `never` so that each definer's own return type applies. */
export function publish(table: Table): never {
  const type = Object.defineProperty(Object.fromEntries(table.members), VALUE_TABLE, {
    value: table,
  });
  return Object.freeze(type) as never;
}
