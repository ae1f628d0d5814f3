import { AttributeError } from '@pyenum/builtins';
import { STATICS } from '@pyenum/internal/brands';
import type { Unchecked } from '@pyenum/internal/objects';
import { bind } from './bind.ts';
import * as messages from './messages.ts';
import { readEntries } from './source.ts';
import type { Properties } from './types.ts';

/**
 * Adds constants to a class or an object, all or none, and returns it with their types.
 *
 * @example
 * const Circle = defineConstants(class Circle {}, { PI: constant(3.14159, 'Ratio') });
 * Circle.PI; // 3.14159
 */
export function defineConstants<Target extends object, const Source extends object>(
  target: Target,
  constants: Source,
): Target & Properties<Source> {
  if (Object(target) !== target) throw new TypeError(messages.badTarget(target));
  const owner = nameOf(target);
  const entries = readEntries(owner, constants);
  for (const { name } of entries) {
    const existing = Object.getOwnPropertyDescriptor(target, name);
    if (existing?.set && !existing.configurable) {
      throw new AttributeError(messages.rebind(owner, name));
    }
    if (existing)
      throw new TypeError(messages.alreadyDefined(name, existing.get ?? existing.value));
  }
  if (!Object.isExtensible(target)) throw new TypeError(messages.badTarget(target));
  for (const entry of entries) bind(target, owner, entry);
  return target as Target & Properties<Source>;
}

/** The name of a group, of a class, or of an object's class. */
function nameOf(target: object): string {
  const named =
    (target as Unchecked)[STATICS] ?? (typeof target === 'function' ? target : target.constructor);
  return String((named as Unchecked | undefined)?.name || 'Object');
}
