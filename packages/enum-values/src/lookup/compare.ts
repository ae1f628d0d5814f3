import { namedValues } from '../labels/rows.ts';
import { noPlace, notValid } from '../messages.ts';
import type { Table } from '../table/table.ts';
import { tableOf } from '../table/table-of.ts';
import type { EnumLike, ValueOf } from '../types/value-of.ts';
import { holds } from './by-value.ts';

const orders = /* @__PURE__ */ new WeakMap<Table, Map<unknown, number>>();

/** Where a value first appears among the members. */
function placeOf(table: Table, value: unknown): number {
  let order = orders.get(table);
  if (!order) {
    order = new Map([...namedValues(table).keys()].map((each, place) => [each, place]));
    orders.set(table, order);
  }
  const place = order.get(value);
  if (place === undefined) throw (holds(table, value) ? noPlace : notValid)(table, value);
  return place;
}

/**
 * Compares two values by the order in which their members were defined. The result is negative if `a`
 * comes first, positive if `b` does, and zero if they are equal. A value that no member has is a
 * `ValueError`, and so is a flag's combination that has no name.
 *
 * @example
 * const Level = strEnum('Level', 'LOW MEDIUM HIGH');
 * compare(Level, Level.HIGH, Level.MEDIUM) > 0; // true
 * tasks.sort((a, b) => compare(Level, a.level, b.level));
 */
export function compare<Type extends EnumLike>(
  type: Type,
  a: ValueOf<Type>,
  b: ValueOf<Type>,
): number {
  // An object that is not frozen is read again if either value has moved. Both places must then come
  // from the later table.
  tableOf(type, a);
  const table = tableOf(type, b);
  return placeOf(table, a) - placeOf(table, b);
}
