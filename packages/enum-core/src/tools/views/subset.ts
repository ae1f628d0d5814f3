import { owns } from '../../lookup/by-value.ts';
import type { AnyEnum } from '../../types/any-enum.ts';
import type { AnyMember } from '../../types/member.ts';
import { noSuchName, notAMemberOf } from '../messages.ts';
import { createView } from './create-view.ts';
import { admission, builtIns, type Scope, scopeOf } from './scope.ts';
import type { ExceptView, Pickable, SubsetView } from './view-types.ts';

function pick(scope: Scope, type: object, given: readonly unknown[], caller: string): AnyMember[] {
  const admits = admission(scope);
  return given.map((each) => {
    if (owns(scope.registry.type, each) && admits(each)) return each;
    if (typeof each !== 'string') throw notAMemberOf(caller, type, each);
    const member = builtIns(type).members.get(each);
    if (!member) throw noSuchName(caller, type, each);
    return member;
  });
}

/**
 * A view of an enum that has only some of its members, given by name or as themselves. Any other
 * value is a `ValueError` that lists them. That of a flag takes every combination of their bits.
 *
 * @example
 * const Editable = subset(Status, 'DRAFT', 'SENT');
 * Editable('draft') === Status.DRAFT; // true
 * Editable('void'); // throws ValueError
 */
// @__NO_SIDE_EFFECTS__
export function subset<Type extends AnyEnum, const Given extends readonly Pickable<Type>[]>(
  type: Type,
  ...members: Given
): SubsetView<Type, Given> {
  const scope = scopeOf(type, 'subset');
  const only = new Set(pick(scope, type, members, 'subset'));
  return createView({ ...scope, only, opening: undefined }) as SubsetView<Type, Given>;
}

/**
 * A view of an enum that lacks some of its members, and has any that are added later. That of a flag
 * refuses every value with one of their bits.
 *
 * @example
 * const Editable = except(Status, 'VOID');
 * Editable.names; // ['DRAFT', 'SENT']
 */
// @__NO_SIDE_EFFECTS__
export function except<Type extends AnyEnum, const Given extends readonly Pickable<Type>[]>(
  type: Type,
  ...members: Given
): ExceptView<Type, Given> {
  const scope = scopeOf(type, 'except');
  const without = new Set([...(scope.without ?? []), ...pick(scope, type, members, 'except')]);
  return createView({ ...scope, without }) as ExceptView<Type, Given>;
}
