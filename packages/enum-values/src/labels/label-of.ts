import { labelForAll } from '@pyenum/internal/choices/row';
import { readOptions } from '../definition/define.ts';
import { holds } from '../lookup/by-value.ts';
import { tableOf } from '../table/table-of.ts';
import type { TagOf } from '../types/distinct.ts';
import type { EnumLike, ValueOf } from '../types/value-of.ts';
import { type Labeller, partsOf, rowMaker } from './rows.ts';

/** Any value of the same type, since a newer server may send one that the enum lacks. */
type Widened<Value> = Value extends string
  ? string & {}
  : Value extends number
    ? number & {} & TagOf<Value>
    : Value extends bigint
      ? bigint & {} & TagOf<Value>
      : Value;

/**
 * What people are shown for a value, with a function that translates it. Give `choices` the same
 * function, and a badge and a form will agree.
 *
 * @example
 * labelOf(Status, order.status, { label: (value) => t(`status.${value}`) });
 */
export function labelOf<Type extends EnumLike>(
  type: Type,
  value: ValueOf<Type> | Widened<ValueOf<Type>>,
  options:
    | {
        /**
         * Gives a member's label, or `undefined` to leave it the one that it has. For a combination
         * it is called with each bit. It is not called with a value that the enum does not know.
         */
        readonly label?: Labeller<Type> | undefined;
      }
    | undefined,
): string;
/**
 * What people are shown for a value: its label, or else its name in title case. A combination of
 * flags lists the labels of its bits. A value that the enum does not know is given as text.
 *
 * @example
 * labelOf(Status, 'in_review'); // 'In Review'
 * labelOf(Perm, Perm.READ | Perm.ADMIN); // 'Read, Admin'
 */
export function labelOf<Type extends EnumLike>(
  type: Type,
  value: ValueOf<Type> | Widened<ValueOf<Type>>,
): string;
export function labelOf(type: object, value: unknown, options?: unknown): string {
  const table = tableOf(type, value);
  // A number is the index that `map` passes, as in `values.map(labelOf.bind(null, Status))`.
  const hasOptions = options !== undefined && typeof options !== 'number';
  const label = hasOptions ? readOptions('labelOf', options, ['label']).label : undefined;
  const row = rowMaker(table, 'labelOf', label);
  return holds(table, value) ? labelForAll(partsOf(table, value, row)) : String(value);
}
