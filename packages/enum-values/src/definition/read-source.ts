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
  /** The value of a bare name. */
  generate(name: string, index: number): unknown;
  /** The value to keep, or a `TypeError` about `subject`. */
  check(value: unknown, subject: string): unknown;
}

/** The members of a source: text, a list of names, or an object with written values. */
export function readSource(owner: string, source: unknown, kind: Kind): Map<string, unknown> {
  const names = splitNames(source as string);
  const isList = Array.isArray(names);
  if (!isList && !hasEntries(source))
    throw mustBe(`${owner}: the members`, 'names or an object', source);
  const members = new Map<string, unknown>();
  for (const item of isList ? names : kind.entries(source as Unchecked)) {
    const [name, written] = isList ? [item] : item;
    if (typeof name !== 'string' || !name || name === '__proto__' || members.has(name)) {
      throw mustBe(`${owner}: a name`, 'a new string', name);
    }
    members.set(
      name,
      kind.check(isList ? kind.generate(name, members.size) : written, `${owner}.${name}`),
    );
    if (members.size > MAX_MEMBERS)
      throw mustBe(`${owner}: the members`, 'at most 1,000,000', members.size);
  }
  return members;
}
