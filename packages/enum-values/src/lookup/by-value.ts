import { notValid } from '../messages.ts';
import type { Table } from '../table/table.ts';
import { tableOf } from '../table/table-of.ts';
import type { IsWide } from '../types/arithmetic.ts';
import type { Untagged } from '../types/distinct.ts';
import type { EnumLike, IsFlag, NameOf, ValueOf } from '../types/value-of.ts';

/** Whether a value is a member's, or for a flag any combination of its bits. */
export function holds({ names, flag }: Table, value: unknown): boolean {
  if (!flag) return names.has(value);
  return typeof value === typeof flag.mask && ((value as number) & (flag.mask as number)) === value;
}

/** The name of a value, if the enum holds it. */
export function findName(table: Table, value: unknown): string | undefined {
  return (
    table.names.get(value) ??
    (holds(table, value) ? table.flag?.nameOf(value as number) : undefined)
  );
}

/** A mark for values of a wide type. Without it a `number` that fails the guard would be `never`. */
type Checked<Value> =
  IsWide<Untagged<Value>> extends true ? { readonly '~checked': true } : unknown;

/** What `nameOf` gives. A flag's combinations have names of their own. */
type Named<Type> = IsFlag<Type> extends true ? string : NameOf<Type>;

/**
 * Python's `value in Status`, as a type guard.
 *
 * @example
 * isValue(Status, 'draft'); // true
 */
export function isValue<Type extends EnumLike>(
  type: Type,
  value: unknown,
): value is ValueOf<Type> & Checked<ValueOf<Type>> {
  return holds(tableOf(type, value), value);
}

/**
 * Python's `Status(value)`: the value with the enum's type, or a `ValueError`.
 *
 * @example
 * fromValue(Status, row.status); // 'draft'
 */
export function fromValue<Type extends EnumLike>(type: Type, value: unknown): ValueOf<Type> {
  const table = tableOf(type, value);
  if (!holds(table, value)) throw notValid(table, value);
  return (value === 0 ? 0 : value) as ValueOf<Type>;
}

/**
 * The first name of a value, or a `ValueError`. A flag's combination is named as `'READ|ADMIN'`, and
 * zero, if no member has it, as `''`.
 *
 * @example
 * nameOf(Status, 'draft'); // 'DRAFT'
 */
export function nameOf<Type extends EnumLike>(type: Type, value: ValueOf<Type>): Named<Type> {
  const table = tableOf(type, value);
  const name = findName(table, value);
  if (name === undefined) throw notValid(table, value);
  return name as Named<Type>;
}
