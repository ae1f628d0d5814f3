import { VALUE_TABLE } from '@pyenum/internal/brands';
import { publish, readOptions, tabulate } from '../definition/define.ts';
import { integers } from '../definition/int-enum.ts';
import { bits } from '../definition/int-flag.ts';
import { type Kind, readSource } from '../definition/read-source.ts';
import { STRINGS } from '../definition/str-enum.ts';
import { flagTable } from '../flags/flag-table.ts';
import { mustBe, needsValue } from '../messages.ts';
import { entriesOf } from '../table/entries-of.ts';
import type { Bits, Table } from '../table/table.ts';
import { tableOf } from '../table/table-of.ts';
import type { ExtendedType, MoreSource } from '../types/extended.ts';
import type { Options } from '../types/options.ts';
import type { EnumLike } from '../types/value-of.ts';

function checkValue(subject: string, value: unknown): unknown {
  if (value === undefined || typeof value === 'function') throw mustBe(subject, 'a value', value);
  return value;
}

function refuseName(name: string): never {
  throw needsValue(name);
}

/** An enum with no members, or with a mixture, has no rule to make a value by. */
const ANYTHING: Kind = [checkValue, refuseName, entriesOf];

/** The kind that goes on where an enum ends, as Python's `auto()` does. */
function kindOf({ names, flag }: Table): Kind {
  if (flag) {
    const width = flag.mask ? flag.mask.toString(2).length : 0;
    return bits(typeof flag.mask === 'bigint', width);
  }
  const values = [...names.keys()];
  if (!values.length) return ANYTHING;
  if (values.every((value) => typeof value === 'string')) return STRINGS;
  if (!values.every((value) => typeof value === 'bigint' || Number.isInteger(value)))
    return ANYTHING;
  let highest = values[0] as Bits;
  for (const value of values as Bits[]) if (value > highest) highest = value;
  return integers(++highest);
}

/**
 * A new enum with the members and labels of an enum, and then those of a source. Bare names go on
 * from the highest value, or the highest bit. A name that the enum has is a `TypeError`.
 *
 * @example
 * const Newer = extend(Status, 'PAUSED', { labels: { PAUSED: 'On hold' } });
 * type Newer = ValueOf<typeof Newer>; // 'draft' | 'in_review' | 'paused'
 */
// @__NO_SIDE_EFFECTS__
export function extend<Type extends EnumLike, const From extends MoreSource<Type, From>>(
  type: Type,
  source: From,
  options?: Options<ExtendedType<Type, From>>,
): ExtendedType<Type, From> {
  const base = tableOf(type);
  const { name, flag } = base;
  const owner = name ?? 'extend';
  const { labels: written } = readOptions(owner, options, ['labels']);
  const members = readSource(owner, source, kindOf(base), new Map(base.members));
  const added = tabulate(owner, members, written);
  const other = (source as { [VALUE_TABLE]?: Table })[VALUE_TABLE];
  // The later of two labels for a value wins. A flag may hold the source's numbers as bigints.
  const labels = new Map([
    ...[...(other?.members ?? [])].flatMap(([key, value]) => {
      const label = other?.labels?.get(value);
      return label === undefined ? [] : [[members.get(key), label] as const];
    }),
    ...(base.labels ?? []),
    ...(added.labels ?? []),
  ]);
  const table = { ...added, name, labels };
  return publish(flag ? flagTable(table, typeof flag.mask === 'bigint') : table);
}
