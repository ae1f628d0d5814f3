import { bits, hasBigint } from '../definition/int-flag.ts';
import { notAFlag } from '../messages.ts';
import { type FlagTable, firstNames, type Table } from '../table/table.ts';
import { tableOf } from '../table/table-of.ts';
import { flagTable } from './flag-table.ts';

const asFlags = /* @__PURE__ */ new WeakMap<Table, Table>();

/**
 * The table of a flag. A native `enum` or a plain object is read as `intFlag` would read it, since
 * whoever asks for its bits takes it for a flag. Any other value enum is a `TypeError`.
 */
export function asFlag(type: object): Table & { readonly flag: FlagTable } {
  const table = tableOf(type);
  let flag = table.flag ? table : asFlags.get(table);
  if (!flag) {
    if (table.name !== undefined) throw notAFlag(table.name);
    const isBigint = hasBigint(type);
    const [check] = bits(isBigint);
    const members = new Map([...table.members].map(([name, value]) => [name, check(name, value)]));
    flag = flagTable({ members, names: firstNames(members) }, isBigint);
    asFlags.set(table, flag);
  }
  return flag as Table & { flag: FlagTable };
}
