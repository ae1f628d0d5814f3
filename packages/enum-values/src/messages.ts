// Every error of this package. Where CPython has the same error, the text is its own.
import { KeyError, ValueError } from '@pyenum/builtins';
import { clip } from '@pyenum/internal/clip';
import type { Table } from './table/table.ts';

/** A value as an error shows it. `repr` would double the size of a program that defines an enum. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return clip(`'${JSON.stringify(value).slice(1, -1)}'`);
  return Object(value) === value ? {}.toString.call(value) : clip(String(value));
}

export const mustBe = (subject: string, wanted: string, given: unknown): Error =>
  new TypeError(`${subject} must be ${wanted}, not ${quote(given)}`);

export const notValid = ({ name = 'value' }: Table, value: unknown): Error =>
  new ValueError(`${quote(value)} is not a valid ${name}`);

export const unknownName = (name: unknown): Error => new KeyError(quote(name));

export const refused = (table: Table, input: unknown, reason: string): Error =>
  new ValueError(`${notValid(table, input).message}: ${reason}`);
