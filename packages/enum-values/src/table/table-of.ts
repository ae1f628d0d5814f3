import { VALUE_TABLE } from '@pyenum/internal/brands';
import { mustBe } from '../messages.ts';
import { entriesOf, hasEntries } from './entries-of.ts';
import { firstNames, type Table } from './table.ts';

const foreignTables = /* @__PURE__ */ new WeakMap<object, Table>();

/**
 * The table of a value enum, or of any other object of constants. It is the same object for as long
 * as the members are the same, so what is worked out from it can be kept in a `WeakMap`.
 */
export function tableOf(type: object): Table {
  return (type as { [VALUE_TABLE]?: Table } | undefined)?.[VALUE_TABLE] ?? foreignTable(type);
}

function foreignTable(type: object): Table {
  let table = foreignTables.get(type);
  if (!table) {
    if (!hasEntries(type)) throw mustBe('the enum', 'an object of values', type);
    const members = new Map(entriesOf(type));
    table = { members, names: firstNames(members) };
    foreignTables.set(type, table);
  }
  return table;
}
