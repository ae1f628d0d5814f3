import { titleOf, wordsOf } from '@pyenum/internal/choices/title-case';
import type { PythonEnum, PythonValue } from '../describe/protocol.ts';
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

const labelFor = (name: string): string => titleOf(wordsOf(name));

/** A value enum's label comes from its name, so it is written out where a new name would change it. */
export function withFormerTitles(given: PythonEnum, rename: (name: string) => string): PythonEnum {
  const names = given.entries.flatMap(({ name, aliasOf }) => (aliasOf === undefined ? name : []));
  const isKept = (name: string): boolean => labelFor(rename(name)) === labelFor(name);
  const own = given.attributes.find(({ name }) => name === 'label');
  const labels = new Map(own?.values);
  const isAbsent = (label: PythonValue | undefined): boolean =>
    label === undefined || (typeof label === 'object' && label !== null && 'absent' in label);
  const values = names.map((name): [string, PythonValue] => {
    const label = labels.get(name);
    if (!isAbsent(label)) return [name, label as PythonValue];
    return [name, isKept(name) ? { absent: true } : labelFor(name)];
  });
  const others = given.attributes.filter((each) => each !== own);
  return { ...given, attributes: [...others, { name: 'label', values }] };
}
