import { ENUM, MEMBER, OWNER } from '@pyenum/internal/brands';
import { isObject } from '@pyenum/internal/objects';
import { registryOfMember } from '../registry/registry.ts';
import type { AnyEnum } from '../types/any-enum.ts';
import type { AnyMember } from '../types/member.ts';
import { Original } from './original.ts';

/**
 * Whether a value is an enum, from this copy of the package or another. A kind such as `IntEnum`
 * and a class that extends one are not.
 *
 * @example
 * isEnum(Color); // true
 */
export function isEnum(value: unknown): value is AnyEnum {
  return typeof value === 'function' && Object.hasOwn(value, ENUM);
}

/**
 * Whether a value is a member of any enum, from this copy of the package or another. What a cloner
 * has built in a member's likeness is not.
 *
 * @example
 * isMember(Color.RED); // true
 */
export function isMember(value: unknown): value is AnyMember {
  if (!(isObject(value) && MEMBER in value && OWNER in value)) return false;
  // A proxy of a member, or one of another copy of the package, is frozen or still being defined.
  return Original.has(value) || !Object.isExtensible(value) || !!registryOfMember(value)?.change;
}
