import { publish } from '../definition/define.ts';
import { flagTable } from '../flags/flag-table.ts';
import { unknownName } from '../messages.ts';
import { firstNames } from '../table/table.ts';
import { tableOf } from '../table/table-of.ts';
import type { ExceptType, SubsetType } from '../types/selected.ts';
import type { EnumLike, NameOf } from '../types/value-of.ts';

/** An enum of the members that go with the named ones if `isKept`, or else of those that do not. */
function select(type: object, names: readonly string[], isKept: boolean): never {
  const { name, members: all, labels: written = [], flag } = tableOf(type);
  const values = new Set(
    names.map((each) => {
      if (!all.has(each)) throw unknownName(each);
      return all.get(each) as number;
    }),
  );
  // In a flag a member of several bits stays only if all of them do, or it would bring the rest back.
  const bits =
    flag && [...values].reduce((a, b) => a | b, (flag.mask as number) ^ (flag.mask as number));
  const stays = (value: unknown): boolean => {
    if (values.has(value as number)) return isKept;
    return bits === undefined ? !isKept : !((value as number) & (isKept ? ~bits : bits));
  };
  const members = new Map([...all].filter(([, value]) => stays(value)));
  const labels = new Map([...written].filter(([value]) => stays(value)));
  const table = { name, members, names: firstNames(members), labels };
  return publish(flag ? flagTable(table, typeof bits === 'bigint') : table);
}

/**
 * A new enum with only the named members and their aliases, in the enum's order and with its labels.
 * That of a flag has every member that lies within their bits. An unknown name is a `KeyError`.
 *
 * @example
 * const Editable = subset(Status, 'DRAFT'); // { DRAFT: 'draft' }
 */
// @__NO_SIDE_EFFECTS__
export function subset<Type extends EnumLike, const Names extends readonly NameOf<Type>[]>(
  type: Type,
  ...names: Names
): SubsetType<Type, Names> {
  return select(type, names, true);
}

/**
 * A new enum without the named members and their aliases, in the enum's order and with its labels.
 * That of a flag loses every member that has one of their bits. An unknown name is a `KeyError`.
 *
 * @example
 * const Sent = except(Status, 'DRAFT'); // { IN_REVIEW: 'in_review' }
 */
// @__NO_SIDE_EFFECTS__
export function except<Type extends EnumLike, const Names extends readonly NameOf<Type>[]>(
  type: Type,
  ...names: Names
): ExceptType<Type, Names> {
  return select(type, names, false);
}
