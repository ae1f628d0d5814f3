import { bits, hasBigint } from '../definition/int-flag.ts';
import { holds } from '../lookup/by-value.ts';
import { notAFlag, notValid } from '../messages.ts';
import type { Table } from '../table/table.ts';
import { firstNames } from '../table/table.ts';
import { tableOf } from '../table/table-of.ts';
import type { Widen } from '../types/arithmetic.ts';
import type { EnumLike, ValueOf } from '../types/value-of.ts';
import { flagTable } from './flag-table.ts';

const asFlags = /* @__PURE__ */ new WeakMap<Table, Table>();

/** A foreign object's table as `intFlag` would make it. Whoever asks for its bits takes it for a flag. */
function asFlag(type: object, table: Table): Table {
  let flag = asFlags.get(table);
  if (!flag) {
    if (table.name !== undefined) throw notAFlag(table.name);
    const isBigint = hasBigint(type);
    const [check] = bits(isBigint);
    const members = new Map([...table.members].map(([name, value]) => [name, check(name, value)]));
    flag = flagTable({ members, names: firstNames(members) }, isBigint);
    asFlags.set(table, flag);
  }
  return flag;
}

/** The single bits that have names, in order, once `value` is known to be the flag's. */
function namedBits(type: object, value: unknown): number[] {
  const own = tableOf(type);
  const table = own.flag ? own : asFlag(type, own);
  if (!holds(table, value)) throw notValid(table, value);
  return [...table.names.keys()] as number[];
}

/**
 * The single bits that are set in a value, in the flag's order. Those without a name come last. A
 * value with a bit that the flag lacks is a `ValueError`.
 *
 * @example
 * bitsOf(Perm, 5); // [1, 4]
 */
export function bitsOf<Type extends EnumLike>(
  type: Type,
  value: Widen<ValueOf<Type>>,
): Widen<ValueOf<Type>>[] {
  let rest = value as number;
  const found = namedBits(type, value).filter((bit) => bit & rest);
  for (const bit of found) rest ^= bit;
  for (; rest; rest ^= rest & -rest) found.push(rest & -rest);
  return found as Widen<ValueOf<Type>>[];
}

/**
 * Python's `~value` for a strict flag: the named single bits that the value lacks. A value with a bit
 * that the flag lacks is a `ValueError`.
 *
 * @example
 * invert(Perm, Perm.READ); // 6
 */
export function invert<Type extends EnumLike>(
  type: Type,
  value: Widen<ValueOf<Type>>,
): Widen<ValueOf<Type>> {
  const named = namedBits(type, value);
  const given = value as number;
  return (named.reduce((all, bit) => all | bit, given) ^ given) as Widen<ValueOf<Type>>;
}
