import { allocate } from '../../member/construct.ts';
import { isMember } from '../../member/guards.ts';
import type { Registry } from '../../registry/registry.ts';
import type { AnyEnum } from '../../types/any-enum.ts';
import type { AnyMember } from '../../types/member.ts';
import { cannotOpen } from '../messages.ts';
import { createView } from './create-view.ts';
import { openByKind } from './open-by-kind.ts';
import { canOpen, keepValue, openValues } from './open-values.ts';
import { builtIns, isTrimmed, isUnknownTo, rulesOf, type Scope, scopeOf } from './scope.ts';
import type { Openable, OpenView } from './view-types.ts';
import { createWeakPool } from './weak-pool.ts';

/** The open view of each whole enum. It owns the unknown members of all that enum's views. */
const opened = /* @__PURE__ */ new WeakMap<Registry, object>();

function openWhole(registry: Registry): object {
  const { kind, type } = registry;
  const rules = rulesOf({ registry });
  const intern = createWeakPool((value) => {
    const member = Object.assign(allocate(owner, value, [value]), { name: null });
    return rules?.prepare(member) ?? member;
  }, kind.freeze ?? Object.freeze);
  const unknownFor = (given: unknown): AnyMember | undefined => {
    const value = rules ? rules.keep(given) : keepValue(registry, given);
    return value === undefined ? undefined : intern(value);
  };
  const get = (given: unknown): AnyMember | undefined => {
    const value = isUnknownTo(registry, given) ? given.value : given;
    const found = builtIns(type).get(value);
    return isMember(found) && !isTrimmed(registry, value, found) ? found : unknownFor(value);
  };
  const opening = rules
    ? openByKind(registry, rules, get, () => view)
    : openValues(registry, get, unknownFor);
  const view = createView({ registry, opening }) as AnyEnum;
  // With the enum as its owner, the enum itself would take an unknown member for one of its own.
  // A class that only adds behaviour would be handed a value in place of its own arguments.
  const ownKind = kind.isValue ? kind : { ...kind, allocate: undefined };
  const owner = { ...registry, kind: ownKind, type: view } as unknown as Registry;
  opened.set(registry, view);
  return view;
}

/**
 * A view of an enum that keeps the values which the enum does not know, as a newer server may send.
 * Each becomes a member whose `name` is `null`. A value of another type is still a `ValueError`, and
 * the enum itself does not change.
 *
 * @example
 * const Wire = openEnum(Status);
 * Wire('draft') === Status.DRAFT; // true
 * JSON.stringify(Wire('paused')); // '"paused"'
 */
// @__NO_SIDE_EFFECTS__
export function openEnum<Type extends AnyEnum>(type: Type & Openable<Type>): OpenView<Type> {
  const scope: Scope = scopeOf(type, 'openEnum');
  const { registry } = scope;
  if (scope.opening) return type as unknown as OpenView<Type>;
  if (!rulesOf(scope) && !canOpen(registry)) throw cannotOpen(type);
  const whole = opened.get(registry) ?? openWhole(registry);
  const { opening } = scopeOf(whole, 'openEnum');
  return (
    scope.only || scope.without ? createView({ ...scope, opening }) : whole
  ) as OpenView<Type>;
}
