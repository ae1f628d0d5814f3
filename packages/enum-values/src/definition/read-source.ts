import { splitNames } from '@pyenum/internal/names';
import type { Unchecked } from '@pyenum/internal/objects';
import { mustBe } from '../messages.ts';
import { hasEntries } from '../table/entries-of.ts';
import type { Entry } from '../table/table.ts';

const MAX_MEMBERS = 1_000_000;

/** How one kind of enum makes and checks its values. */
export interface Kind {
  /** The members of an object with written values. */
  entries(source: Unchecked): Entry[];
  /** The value of the next bare name. */
  generate(name: string): unknown;
  /** The value to keep, or a `TypeError` about `subject`. */
  check(subject: string, value: unknown): unknown;
}

/** Adds to `members` those of a source: text, a list of names, or an object with written values. */
export function readSource(
  owner: string,
  source: unknown,
  kind: Kind,
  members = new Map<string, unknown>(),
): Map<string, unknown> {
  const names = splitNames(source as string);
  const isList = Array.isArray(names);
  if (!isList && !hasEntries(source)) {
    throw mustBe(`${owner}: the members`, 'names or an object', source);
  }
  for (const item of isList ? names : kind.entries(source as Unchecked)) {
    const [name, written] = isList ? [item] : item;
    if (typeof name !== 'string' || !name || name === '__proto__') {
      throw mustBe(`${owner}: a member's name`, 'a string that can be a key', name);
    }
    if (members.has(name)) throw mustBe(`${owner}: a member's name`, 'unique', name);
    members.set(name, kind.check(`${owner}.${name}`, isList ? kind.generate(name) : written));
    if (members.size > MAX_MEMBERS) {
      throw mustBe(`${owner}: the members`, 'at most 1,000,000', members.size);
    }
  }
  return members;
}
