import { unknownName } from '../messages.ts';
import { tableOf } from '../table/table-of.ts';
import type { EnumLike, NameOf, ValueOf } from '../types/value-of.ts';

/**
 * Python's `Status[name]`: the value of a member or an alias, or a `KeyError`.
 *
 * @example
 * fromName(Status, 'IN_REVIEW'); // 'in_review'
 */
export function fromName<Type extends EnumLike>(
  type: Type,
  name: NameOf<Type> | (string & {}),
): ValueOf<Type> {
  const { members } = tableOf(type);
  if (!members.has(name)) throw unknownName(name);
  return members.get(name) as ValueOf<Type>;
}
