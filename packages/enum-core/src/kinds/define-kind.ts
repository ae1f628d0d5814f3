import { OWNER } from '@pyenum/internal/brands';
import type { Unchecked } from '@pyenum/internal/objects';
import { asClass, makeBase } from '../definition/base-function.ts';
import { define } from '../definition/define.ts';
import { hide } from '../member/hide-properties.ts';
import { badArgument } from '../messages.ts';
import { type Base, type FullKind, KIND } from '../registry/registry.ts';
import type { AnyBase } from '../types/any-base.ts';
import type { KindBase } from '../types/base-and-enum.ts';
import type { Kind } from '../types/kind-contract.ts';

/**
 * Makes a kind of enum from a class that extends another kind, and from its hooks. The result is
 * used as `Enum` is: call it, or extend it. Give `Result` to type it differently from its parent.
 *
 * @example
 * const Shouting = defineKind(class Shouting extends StrEnum {}, {
 *   hooks: () => ({ next: ({ name }) => `${name}!` }),
 * });
 * Shouting('Call', 'HEY').HEY.value; // 'HEY!'
 */
export function defineKind<Class extends AnyBase, Result = KindBase<Class>>(
  Class: Class,
  kind: Kind,
): Result {
  if (!(Class as unknown as Base | undefined)?.[KIND]) {
    throw badArgument('defineKind', 'a class that extends a kind of enum', Class);
  }
  return createKind(Class as unknown as Base, kind) as Result;
}

/** {@link defineKind} without its types. */
export function createKind(Class: Base, kind: FullKind): Base {
  const parent: FullKind = Class[KIND] ?? {};
  const merged: FullKind = {
    ...parent,
    ...kind,
    sharedClass: kind.sharedClass,
    options: [...(parent.options ?? []), ...(kind.options ?? [])],
    hooks(context) {
      const inherited = parent.hooks?.(context, {}) ?? {};
      const own = kind.hooks?.(context, inherited) ?? {};
      const statics = hide(hide({}, inherited.statics), own.statics);
      return { ...inherited, ...own, statics };
    },
  };
  const callable = makeBase(Class, (name, source, options) => define(base, name, source, options));
  // `Class.prototype.constructor` is the base, so a walk up by `prototype.constructor`, such as
  // class-transformer's, would go round between the two. This link leads it on to the parent.
  const link = { __proto__: Class, prototype: Object.getPrototypeOf(Class.prototype) };
  const base: Base = asClass(
    Object.setPrototypeOf(callable, link),
    kind.name ?? Class.name,
    Class.prototype,
  );
  // The members of several enums may share this prototype, and each must lead to its own enum.
  hide(Class.prototype, {
    get constructor() {
      return (this as Unchecked)[OWNER] ?? base;
    },
  });
  return Object.defineProperty(base, KIND, { value: merged });
}
