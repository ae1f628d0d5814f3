// Every error of this package. Where CPython has the same error, the text is its own.
import { KeyError, ValueError } from '@pyenum/builtins';
import type { Table } from './table/table.ts';

/**
 * A value as an error shows it, cut at 200 characters. `repr` would double the size of a program
 * that defines an enum.
 */
export function quote(value: unknown): string {
  return (
    typeof value === 'string'
      ? `'${JSON.stringify(value).slice(1, -1)}'`
      : Object(value) === value
        ? {}.toString.call(value)
        : String(value)
  ).slice(0, 200);
}

export function mustBe(subject: string, wanted: string, given: unknown): Error {
  return new TypeError(`${subject} must be ${wanted}, not ${quote(given)}`);
}

export const notValid = ({ name = 'value' }: Table, value: unknown): Error =>
  new ValueError(`${quote(value)} is not a valid ${name}`);

export const noPlace = ({ name }: Table, value: unknown): Error =>
  new ValueError(
    `${quote(value)} is a combination with no member, so it has no place in the order of ${name}`,
  );

export const unknownName = (name: unknown): Error => new KeyError(quote(name));

export const refused = (table: Table, input: unknown, reason: string): Error =>
  new ValueError(`${notValid(table, input).message}: ${reason}`);

export const notAnEnum = (given: unknown): Error =>
  mustBe('the enum', "an object, or an enum's toObject()", given);

export const needsBigint = (subject: string, value: bigint): Error =>
  new TypeError(
    `${subject} is ${quote(value)}, outside the 31 bits of a number flag; use bigints, with { bigint: true }`,
  );

export const notAFlag = (name: string): Error =>
  new TypeError(`${name} is not a flag; define it with intFlag`);

export const notOperands = (value: unknown, bits: unknown): Error =>
  new TypeError(
    `bits must be two 32-bit integers or two bigints, not ${quote(value)} and ${quote(bits)}`,
  );

export const needsValue = (name: string): Error =>
  new TypeError(
    `${quote(name)} needs a written value: the enum has neither only strings nor only integers`,
  );

export const notANumber = (subject: string): Error =>
  new TypeError(`${subject} must be a number, as the flag's other values are, not a bigint`);
