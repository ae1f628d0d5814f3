import {
  type Choice,
  type Chosen,
  type FieldValue,
  listChoices,
} from '@pyenum/internal/choices/list-choices';
import { readOptions } from '../definition/define.ts';
import { mustBe } from '../messages.ts';
import { tableOf } from '../table/table-of.ts';
import type { EnumLike, ValueOf } from '../types/value-of.ts';
import { type Labeller, rowMaker } from './rows.ts';

/**
 * The members as plain data for a form, in order and without aliases. For a flag they are its single
 * bits. A label comes from the `label` option, the enum's `labels`, or else the name in title case.
 *
 * @example
 * choices(strEnum('Stage', 'IN_REVIEW')); // [{ value: 'in_review', label: 'In Review' }]
 * choices(Status, { label: (value) => t(`status.${value}`) });
 * choices(Status, { current: 'paused' }).at(-1); // { value: 'paused', label: 'paused' }
 */
export function choices<
  Type extends EnumLike,
  const Current extends ValueOf<Type> | FieldValue = never,
>(
  type: Type,
  options?: {
    /** Gives a member's label, or `undefined` to leave it the one that it has. */
    readonly label?: Labeller<Type> | undefined;
    /**
     * The value that the field holds. If no choice has it, one is added at the end, so that a
     * `<select>` does not show another. A flag gains one for each bit that it lacks.
     */
    readonly current?: Current;
  },
): Choice<ValueOf<Type> | Chosen<Current>>[] {
  const table = tableOf(type);
  const { label, current } = readOptions('choices', options, ['label', 'current']);
  if (Object(current) === current && !table.names.has(current)) {
    throw mustBe('choices: current', 'one value', current);
  }
  const rows = [...table.names].map(rowMaker(table, 'choices', label));
  return listChoices(
    rows,
    current,
    table.flag?.rowsOf ?? ((value) => [{ value }]),
  ) as Choice<never>[];
}
