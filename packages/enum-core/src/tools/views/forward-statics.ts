import { isClass } from '@pyenum/internal/objects';
import { owns } from '../../lookup/by-value.ts';
import type { Registry } from '../../registry/registry.ts';
import { builtIns } from './scope.ts';

/** What an enum has only by being a class, and a view has no use for. */
const OF_A_CLASS = ['define', 'prototype', 'length', 'toString'];

/**
 * Gives a view what its enum has from its kind, its base class and its body. Each runs on the enum
 * itself, where no member is missing, and `check` refuses a member that a method would let through.
 */
export function forwardStatics(
  { type, extras }: Registry,
  statics: object,
  check: (found: unknown, given: unknown) => unknown,
): void {
  const isFree = (key: string): boolean =>
    !Object.hasOwn(statics, key) && !OF_A_CLASS.includes(key);
  for (const [key] of extras) {
    const descriptor = isFree(key) && Object.getOwnPropertyDescriptor(type, key);
    if (descriptor) Object.defineProperty(statics, key, descriptor);
  }
  const whole = builtIns(type);
  const guard =
    (method: (...args: unknown[]) => unknown) =>
    (...args: unknown[]): unknown => {
      const result = method.apply(type, args);
      return owns(type, result) ? check(result, result) : result;
    };
  for (let link: object = whole; link !== Function.prototype; link = Object.getPrototypeOf(link)) {
    for (const key of Object.getOwnPropertyNames(link).filter(isFree)) {
      // A base's own version of a kind's static is on the enum, unless a member hides both.
      const holder = (): object => (whole.members.has(key) ? whole : type);
      const { value } = Object.getOwnPropertyDescriptor(link, key) as PropertyDescriptor;
      const isMethod = typeof value === 'function' && !isClass(value);
      const method = isMethod && guard(Reflect.get(holder(), key, type));
      Object.defineProperty(statics, key, {
        get: () => method || Reflect.get(holder(), key, type),
      });
    }
  }
}
