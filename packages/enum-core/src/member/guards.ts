import { ENUM, MEMBER, OWNER } from '@pyenum/internal/brands';
import { isObject } from '@pyenum/internal/objects';
import type { AnyEnum } from '../types/any-enum.ts';
import type { AnyMember } from '../types/member.ts';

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
 * Whether a value is a member of any enum, from this copy of the package or another.
 *
 * @example
 * isMember(Color.RED); // true
 */
export function isMember(value: unknown): value is AnyMember {
  return isObject(value) && MEMBER in value && OWNER in value;
}
