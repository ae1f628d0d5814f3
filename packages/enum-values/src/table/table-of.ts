import { VALUE_TABLE } from '@pyenum/internal/brands';
import type { Unchecked } from '@pyenum/internal/objects';
import { notAnEnum } from '../messages.ts';
import { entriesOf, hasEntries } from './entries-of.ts';
import { firstNames, type Table } from './table.ts';

const foreign = /* @__PURE__ */ new WeakMap<object, [table: Table, wasFrozen: boolean]>();

/**
 * The table of a value enum, or of any other object of constants. It is the same object for as long
 * as the members are the same, so what is worked out from it can be kept in a `WeakMap`.
 *
 * An object that is not frozen may have changed, as a native enum does when a second declaration
 * merges with it, so it is read again. A caller that asks only about one `value` is spared that if
 * the object still has the value under its name.
 */
export const tableOf = /* @__PURE__ */ readerOf(VALUE_TABLE);

// A bundler makes the key a `var`, but as a parameter it stays a constant, which newer engines fold
// into the look-up. The benchmarks of `nameOf` and `isValue` pay for it.
function readerOf(key: symbol): (type: object, value?: unknown) => Table {
  return (type, value) =>
    (type as Record<symbol, Table> | undefined)?.[key] ?? foreignTable(type, value);
}

function foreignTable(type: object, value: unknown): Table {
  const [known, wasFrozen] = foreign.get(type) ?? [];
  const name = known?.names.get(value);
  if (wasFrozen || (name && (type as Unchecked)[name] === value)) return known as Table;
  if (!hasEntries(type)) throw notAnEnum(type);
  // The functions of a native enum's namespace are no members.
  const members = new Map(
    entriesOf(type).filter(([, each]) => each !== undefined && typeof each !== 'function'),
  );
  const isSame =
    known?.members.size === members.size &&
    [...members].every(([key, each]) => Object.is(known.members.get(key), each));
  const table = isSame ? known : { members, names: firstNames(members) };
  foreign.set(type, [table, Object.isFrozen(type)]);
  return table;
}
