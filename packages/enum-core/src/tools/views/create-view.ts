import { repr } from '@pyenum/builtins';
import { ENUM, INSPECT, REPR } from '@pyenum/internal/brands';
import { asClass } from '../../definition/base-function.ts';
import { owns } from '../../lookup/by-value.ts';
import { hide } from '../../member/hide-properties.ts';
import { cannotReassign } from '../../messages.ts';
import { follow } from '../../registry/followers.ts';
import { type Follower, REGISTRY } from '../../registry/registry.ts';
import type { AnyMember } from '../../types/member.ts';
import { unfinished } from '../messages.ts';
import { forwardStatics } from './forward-statics.ts';
import { createLookups } from './lookups.ts';
import { admission, builtIns, type Scope, VIEW } from './scope.ts';
import { createViewStatics } from './view-statics.ts';

/** Integers below this one are remembered in an array, and so many combinations of a flag. */
const REMEMBERED = 1024;

/** A view holds its follower under this key, so that both are collected together. */
const FOLLOWER = /* @__PURE__ */ Symbol('follower');

/** Makes the view for a scope: a function that passes for an enum, and has that enum's members. */
export function createView(scope: Scope): object {
  // biome-ignore lint/suspicious/noRedundantUseStrict: as in `createEnum`
  'use strict';
  const { registry } = scope;
  if (registry.change) throw unfinished(registry.name);
  const admits = admission(scope);
  const tables = { members: new Map<string, AnyMember>(), listed: new Set<AnyMember>() };
  const lookups = createLookups(scope, admits, tables.listed);
  const dense: (AnyMember | undefined)[] = [];
  const direct = new Map<unknown, AnyMember>();

  // Shaped as an enum's own look-up is, so that it costs the same (benchmarks `openEnum(…)`).
  function view(value: unknown): unknown {
    if (typeof value === 'number' && (value | 0) === value && value >= 0 && value < dense.length) {
      const member = dense[value];
      if (member !== undefined) return member;
    }
    return byKey(value);
  }
  function byKey(value: unknown): unknown {
    const member = direct.get(value);
    return member !== undefined ? member : slowLookup(value);
  }
  const slowLookup = ((value: unknown): AnyMember => {
    const member = lookups.lookup(value);
    if (isSettled(value, member)) {
      direct.set(value, member);
      if (((value as number) & (REMEMBERED - 1)) === value) dense[value] = member;
    }
    return member;
  }).bind(undefined);
  // What the `missing` hook gave may differ next time, and an unknown member must stay collectable.
  const isSettled = (value: unknown, member: AnyMember): boolean =>
    (typeof value === 'string' || typeof value === 'number') &&
    owns(registry.type, member) &&
    !registry.change &&
    direct.size < registry.byValue.direct.size + REMEMBERED &&
    builtIns(registry.type).has(value);

  asClass(view, registry.name, registry.type.prototype);
  const statics = createViewStatics(scope, tables, lookups, view);
  forwardStatics(registry, statics, lookups.check);
  const describe = (): string => `<view of ${repr(registry.type).slice(1)}`;
  hide(statics, {
    toString: describe,
    [Symbol.toPrimitive]: describe,
    [REPR]: describe,
    [INSPECT]: describe,
    [Symbol.hasInstance]: admits,
  });
  Object.setPrototypeOf(view, statics);

  const follower: Follower = (names) => {
    dense.length = 0;
    direct.clear();
    for (const name of names) {
      const member = registry.members.get(name);
      if (!admits(member)) continue;
      const isListed = member.name === name && registry.listed.has(member);
      tables.members.set(name, member);
      if (isListed) tables.listed.add(member);
      publish(view, name, member, isListed);
    }
  };
  follower([...registry.members.keys()]);
  follow(registry, follower);
  // An unknown member finds the enum's registry on its owner, which is a view.
  hide(view, { [ENUM]: true, [VIEW]: scope, [REGISTRY]: registry, [FOLLOWER]: follower });
  // As in `define`: this takes the view out of V8's slow dictionary mode.
  for (const _ in Object.create(view)) break;
  return view;
}

// A view that somebody froze must not undo an extension of its enum, so nothing here throws.
function publish(view: object, name: string, member: AnyMember, enumerable: boolean): void {
  Reflect.deleteProperty(view, name);
  Reflect.defineProperty(view, name, {
    enumerable,
    get: () => member,
    set() {
      throw cannotReassign(name);
    },
  });
}
