import { splitNames } from '@pyenum/internal/names';
import type { Unchecked } from '@pyenum/internal/objects';
import { mustBe } from '../messages.ts';
import { hasEntries } from '../table/entries-of.ts';
import type { Entry } from '../table/table.ts';
import { checkString } from './define.ts';

/** How one kind of enum checks and makes its values. A list is smaller in a bundle than an object. */
export type Kind = readonly [
  /** The value to keep, or a `TypeError` about `subject`. */
  check: (subject: string, value: unknown) => unknown,
  /** The value of the next bare name. */
  generate: (name: string) => unknown,
  /** The members of an object with written values. */
  entries: (source: Unchecked) => Entry[],
];

/** Adds to `members` those of a source: text, a list of names, or an object with written values. */
export function readSource(
  owner: string,
  source: unknown,
  [check, generate, entries]: Kind,
  members = new Map<string, unknown>(),
): Map<string, unknown> {
  const names = splitNames(source as string);
  const isList = Array.isArray(names);
  if (!isList && !hasEntries(source))
    throw mustBe(`${owner}: members`, 'names or an object', source);
  for (const item of isList ? names : entries(source as Unchecked)) {
    const [name, written] = isList ? [item] : item;
    if (!checkString(`${owner}: a name`, name) || name === '__proto__') {
      throw mustBe(`${owner}: a name`, 'a key', name);
    }
    if (members.has(name)) throw mustBe(`${owner}: a name`, 'unique', name);
    members.set(name, check(`${owner}.${name}`, isList ? generate(name) : written));
    if (members.size > 1_000_000)
      throw mustBe(`${owner}: members`, 'at most 1,000,000', members.size);
  }
  return members;
}
