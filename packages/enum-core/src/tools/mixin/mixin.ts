import { copyAsArray } from '@pyenum/internal/other-libraries/es-toolkit';
import { createKind } from '../../kinds/define-kind.ts';
import * as fail from '../../messages.ts';
import { type Base, type FullKind, KIND, REGISTRY } from '../../registry/registry.ts';
import type { Mixin } from '../../types/mixin.ts';
import {
  forwardText,
  instantiateOpen,
  isDataType,
  isPrimitiveType,
  type Mixed,
  toData,
} from './data-type.ts';
import { freeze, refuseChanges } from './freeze-builtins.ts';

interface MixedKind extends FullKind {
  /** The classes mixed in so far. A member is a real instance of the first. */
  readonly types?: readonly Mixed[];
}

function mix(Type: Mixed, base: Base): Base {
  if (typeof Type !== 'function' || !Type.prototype)
    throw fail.badArgument('mixin', 'a class', Type);
  if (KIND in Type || !base?.[KIND]) throw fail.mixinOrder();
  const extended = base[REGISTRY];
  if (extended?.members.size) throw fail.cannotExtend(Type.name, extended.type);
  const parent: MixedKind = base[KIND];
  const isData = isDataType(Type);
  const earlier = parent.types?.filter((each) => each !== Type) ?? [];
  if (isData && parent.isValue && !parent.types?.includes(Type)) {
    throw fail.tooManyDataTypes(base.name, [Type, ...earlier.filter(isDataType)]);
  }
  const types = isData || !parent.isValue ? [Type, ...earlier] : [...earlier, Type];

  const Class = class extends base {} as unknown as Base;

  // A member has one prototype chain. It is the first type's, and the rest is copied onto it.
  Object.setPrototypeOf(Class.prototype, (types[0] as Mixed).prototype);
  copyChain(Class.prototype, base.prototype, Object.prototype, ['constructor']);
  if (!isData) {
    copyChain(Class.prototype, Type.prototype, Object.prototype, ['constructor']);
    copyChain(Class, Type, Function.prototype, ['name', 'length', 'prototype']);
  }
  if (isData) refuseChanges(Class.prototype, Type);
  if (isData) forwardText(Class.prototype, Type);
  const kind: MixedKind = {
    name: Type.name + base.name,
    freeze,
    types,
    allocate: allocator(types),
    ...copyAsArray(Type),
    ...(isData && dataKind(Type, parent)),
  };
  return createKind(Class, kind);
}

function copyChain(target: object, source: object, end: object, skipped: PropertyKey[]): void {
  if (!source || source === end) return;
  copyChain(target, Object.getPrototypeOf(source), end, skipped);
  for (const key of Reflect.ownKeys(source)) {
    const descriptor = Object.getOwnPropertyDescriptor(source, key) as PropertyDescriptor;
    if (!skipped.includes(key))
      Object.defineProperty(target, key, { ...descriptor, configurable: true });
  }
}

function allocator([First, ...others]: readonly Mixed[]): FullKind['allocate'] {
  const slot = { value: undefined, enumerable: true, writable: true, configurable: true };
  return (prototype, args) => {
    const member = Object.setPrototypeOf(instantiateOpen(First as Mixed, args), prototype);
    for (const Other of others) Object.assign(member, new Other(...args));
    // The type may have a getter by either name.
    return Object.defineProperties(member, { name: slot, value: slot });
  };
}

function dataKind(Type: Mixed, parent: FullKind): FullKind {
  // A typed kind, such as a flag, goes on deciding what its values are.
  if (parent.typed) return { isValue: true };
  return {
    isValue: true,
    typed: isPrimitiveType(Type),
    hooks: (context) => ({ value: (args, name) => toData(Type, args, context.name, name) }),
  };
}

/**
 * A base that joins a class to a kind of enum, as `class E(date, Enum)` does in Python. With a data
 * type (`Number`, `String`, `Date`, an array, a collection, or a class with `equals`), each value is
 * an instance made from the entry, and its member equals it. Any other class adds its behaviour.
 *
 * @example
 * class Dated extends mixin(Date, Enum) {}
 * Dated.define('Holiday', { NEW_YEAR: [2027, 0, 1] }).NEW_YEAR.getFullYear(); // 2027
 */
export const mixin = mix as unknown as Mixin;
