import { labelFor, type Row } from './row.ts';

/**
 * One option of a `<select>`, or one checkbox.
 *
 * @example
 * const choice: Choice<'draft'> = { value: 'draft', label: 'Not sent yet' };
 */
export interface Choice<Value = unknown> {
  value: Value;
  label: string;
}

/** What one field of a form may hold, besides the enum's own values. */
export type FieldValue = string | number | bigint | null | undefined;

/** What `current` may add to the choices. These three say that nothing is chosen. */
export type Chosen<Current> = Exclude<Current, null | undefined | ''>;

/**
 * The choices for an enum's rows, followed by those that the field's `current` value needs. `rowsOf`
 * gives the rows that stand for that value: one, or in a flag one for each bit.
 */
export function listChoices(
  rows: readonly Row[],
  current: unknown,
  rowsOf: (current: unknown) => readonly Row[],
): Choice[] {
  // A form knows a value by its text, so `'2'` from a query is the option `2`.
  const offered = new Set(rows.map(textOf));
  const needed = (current ?? '') === '' ? [] : rowsOf(current);
  return [...rows, ...needed.filter((row) => !offered.has(textOf(row)))].map((row) => ({
    value: row.value,
    label: labelFor(row),
  }));
}

const textOf = ({ value }: Row): unknown => (Object(value) === value ? value : String(value));
