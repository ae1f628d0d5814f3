import { STATICS } from '@pyenum/internal/brands';
import { isEnum } from '../member/guards.ts';
import * as fail from '../messages.ts';
import type { Exported } from '../types/derive.ts';

type Statics = { readonly members: ReadonlyMap<string, { readonly value: unknown }> };

/**
 * Copies the members of an enum, aliases included, or the values of a group of constants, onto an
 * object, and returns that object.
 *
 * @example
 * const { RED, GREEN } = exportMembers(Color, {});
 */
export function exportMembers<Type extends object, Target extends object>(
  type: Type,
  target: Target,
): Target & Exported<Type> {
  const members = (type as { [STATICS]?: Statics } | undefined)?.[STATICS]?.members;
  if (!members) throw fail.badArgument('exportMembers', 'an enum or a group of constants', type);
  if (Object(target) !== target) throw fail.badArgument('exportMembers', 'a target object', target);
  for (const name of members.keys()) {
    const own = Object.getOwnPropertyDescriptor(target, name);
    if (!(own ? own.configurable || own.writable : Object.isExtensible(target))) {
      throw fail.cannotExport(name);
    }
  }
  for (const [name, member] of members) {
    const value = isEnum(type) ? member : member.value;
    const fixed = Object.getOwnPropertyDescriptor(target, name)?.configurable === false;
    const open = { enumerable: true, writable: true, configurable: true };
    Object.defineProperty(target, name, fixed ? { value } : { value, ...open });
  }
  return target as Target & Exported<Type>;
}
