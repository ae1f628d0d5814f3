import { labelForAll } from '@pyenum/internal/choices/row';
import { holds } from '../lookup/by-value.ts';
import { tableOf } from '../table/table-of.ts';
import type { EnumLike, ValueOf } from '../types/value-of.ts';
import { partsOf, rowMaker } from './rows.ts';

/** Any value of the same type, since a newer server may send one that the enum lacks. */
type Widened<Value> = Value extends string
  ? string & {}
  : Value extends number
    ? number & {}
    : Value extends bigint
      ? bigint & {}
      : Value;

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
): string {
  const table = tableOf(type, value);
  if (!holds(table, value)) return String(value);
  return labelForAll(partsOf(table, value, rowMaker(table, 'labelOf')));
}
