import type { PythonEnum } from '../describe/protocol.ts';
import { NoCounterpart } from './values.ts';

/** Two members have one name in the new case. `--keep-going` does not excuse it. */
export class NamesCollide extends NoCounterpart {}

/** The same enum, with each member renamed. */
export function renamed(given: PythonEnum, rename: (name: string) => string): PythonEnum {
  const former = new Map<string, string>();
  const entries = given.entries.map((entry) => {
    const name = rename(entry.name);
    if (former.has(name)) {
      throw new NamesCollide(`${former.get(name)} and ${entry.name} would both be ${name}`);
    }
    former.set(name, entry.name);
    const { aliasOf } = entry;
    return { ...entry, name, ...(aliasOf !== undefined && { aliasOf: rename(aliasOf) }) };
  });
  const attributes = given.attributes.map(({ name, values }) => ({
    name,
    values: values.map(([member, value]): (typeof values)[number] => [rename(member), value]),
  }));
  return { ...given, entries, attributes };
}
