import { equals } from '@pyenum/builtins';
import { ENUM } from '@pyenum/internal/brands';
import { createValueMap } from '@pyenum/internal/value-map';
import { apart, lookup } from '../lookup/by-value.ts';
import { createStatics, keepOverrides } from '../lookup/statics.ts';
import { allocate } from '../member/construct.ts';
import { hide } from '../member/hide-properties.ts';
import { installHooks } from '../registry/followers.ts';
import type { Entry, Options } from '../registry/recipe.ts';
import { type Base, KIND, REGISTRY, type Registry } from '../registry/registry.ts';
import type { AnyMember } from '../types/member.ts';
import { asClass, type Define, makeBase } from './base-function.ts';

/** Makes an enum with no members yet. With `define`, it is a base for as long as it has none. */
export function createEnum(
  base: Base,
  name: string,
  options: Options,
  extras: readonly Entry[],
  define: Define | undefined,
): Registry {
  // biome-ignore lint/suspicious/noRedundantUseStrict: in a sloppy bundle, a function has a fixed `caller` and `arguments` that no member could replace
  'use strict';
  const kind = base[KIND];
  const byValue = createValueMap<AnyMember>(equals);
  const { direct } = byValue;
  const dense: (AnyMember | undefined)[] = [];
  // The array serves small integers and the map other primitives (benchmarks `Color(…)`).
  function byValueLookup(value: unknown): unknown {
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
  const callable = define
    ? makeBase(base, (first, source, given) =>
        registry.members.size ? byValueLookup(first) : define(type, first, source, given),
      )
    : (kind.wrapCall?.(byValueLookup) ?? byValueLookup);
  const shared = !define && !extras.length && Object.hasOwn(base, KIND) && kind.sharedClass;
  const prototype = shared
    ? shared.prototype
    : hide(Object.create(base.prototype), { constructor: callable });
  const type = asClass(callable, name, prototype) as Registry['type'];
  const registry: Registry = {
    name,
    type,
    base,
    kind,
    options,
    hooks: {},
    extras,
    members: new Map(),
    listed: new Set(),
    byValue,
    dense,
    drafts: new Map(),
    history: { values: [] },
  };
  const slowLookup = apart(lookup, registry);
  const create = (value: unknown): AnyMember => allocate(registry, value, [value]);
  installHooks(registry, kind.hooks?.({ name, type, options, create }, {}));
  const statics = createStatics(registry);
  Object.setPrototypeOf(type, statics);
  keepOverrides(type, base, statics);
  // The enums defined from this one read its options as they read a class's statics.
  if (define) hide(statics, options);
  hide(type, { [ENUM]: true, [REGISTRY]: registry });
  return registry;
}
