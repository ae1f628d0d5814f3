import { isTypedArray } from '@pyenum/internal/objects';
import { hide } from '../../member/hide-properties.ts';
import { cannotChange } from '../../messages.ts';
import type { Mixed } from './data-type.ts';

/** `Object.freeze`, which on a typed array can lock all but the items. */
export function freeze(member: object): void {
  if (!isTypedArray(member)) {
    Object.freeze(member);
    return;
  }
  for (const key of Reflect.ownKeys(member).slice(member.length)) {
    const isData = 'value' in (Object.getOwnPropertyDescriptor(member, key) as PropertyDescriptor);
    Object.defineProperty(member, key, { configurable: false, ...(isData && { writable: false }) });
  }
  Object.preventExtensions(member);
}

/** Freezing does not stop the methods of a date or a collection, so members get ones that refuse. */
export function refuseChanges(prototype: object, Type: Mixed): void {
  for (const Builtin of [Date, Map, Set]) {
    if (Type.prototype !== Builtin.prototype && !(Type.prototype instanceof Builtin)) continue;
    for (const key of Object.getOwnPropertyNames(Builtin.prototype)) {
      if (!/^(set|add$|delete$|clear$)/.test(key) || Object.hasOwn(prototype, key)) continue;
      hide(prototype, {
        [key](this: object, ...args: unknown[]): unknown {
          if (Object.isFrozen(this)) throw cannotChange(this, key);
          return Reflect.apply(Reflect.get(Type.prototype, key), this, args);
        },
      });
    }
  }
}
