import type { Row } from '@pyenum/internal/choices/row';
import { wordsOf } from '@pyenum/internal/choices/title-case';
import { mustBe } from '../messages.ts';
import type { Table } from '../table/table.ts';
import type { NameOf, ValueOf } from '../types/value-of.ts';

/** Gives the label of a member, or `undefined` to leave it the one that it has. */
export type Labeller<Type> = (value: ValueOf<Type>, name: NameOf<Type>) => string | undefined;

/** Makes the row of a member. */
export type ToRow = (member: readonly [value: unknown, name: string]) => Row;

/** Checks the `label` option of the function named `caller`, and makes rows with it. */
export function rowMaker({ labels }: Table, caller: string, labeller: unknown = () => {}): ToRow {
  if (typeof labeller !== 'function') throw mustBe(`${caller}: label`, 'a function', labeller);
  return ([value, name]) => {
    const label = labeller(value, name) ?? labels?.get(value);
    if (typeof (label ?? '') !== 'string') throw mustBe(`${caller}: a label`, 'a string', label);
    return { name, words: wordsOf(name), value, label };
  };
}

/** The first name of each member's value. Unlike `names`, it has a flag's zero and its masks. */
export const namedValues = ({ flag, names }: Table): Table['names'] => flag?.named ?? names;

/** The rows of a value that the enum holds: its member's, or else those of a flag's bits. */
export function partsOf(table: Table, value: unknown, row: ToRow): Row[] {
  const name = namedValues(table).get(value);
  if (name !== undefined) return [row([value, name])];
  // The operators work on numbers and on bigints alike, which the compiler cannot be told.
  let rest = value as number;
  const parts: Row[] = [];
  for (const member of table.names as ReadonlyMap<number, string>) {
    if (!(rest & member[0])) continue;
    parts.push(row(member));
    rest ^= member[0];
  }
  return rest ? [...parts, { value: rest }] : parts;
}
