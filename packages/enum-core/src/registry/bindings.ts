import { simplify } from '@pyenum/internal/hash';
import * as fail from '../messages.ts';
import type { AnyMember } from '../types/member.ts';
import type { Change, Registry } from './registry.ts';

/** The most names that one enum may have. */
export const MAX_MEMBERS = 1_000_000;

/** Integers from 0 to this one are looked up in an array. It is one less than a power of two. */
const DENSE_MAX = 1023;

/** Gives a member a name, in the change that is under way. */
export function bindName(registry: Registry, name: string, member: AnyMember): void {
  const { members } = registry;
  const { undo, names } = registry.change as Change;
  checkFree(registry, name);
  if (members.size >= MAX_MEMBERS) throw fail.tooManyMembers(registry.name);
  members.set(name, member);
  names.push(name);
  registry.cache = undefined;
  undo.push(() => {
    members.delete(name);
    names.pop();
    if (member.name !== name) return;
    registry.listed.delete(member);
    registry.drafts.delete(member);
  });
}

/** Refuses a name that a member or a property of the enum has. */
export function checkFree({ members, type, extras }: Registry, name: string): void {
  if (members.has(name)) throw fail.nameInUse(name, members.get(name));
  if (!Object.hasOwn(type, name)) return;
  // What the enum has from its base, or from being a function, gives way to a member.
  const own = Object.getOwnPropertyDescriptor(type, name) as PropertyDescriptor;
  if (own.enumerable || !own.configurable || extras.some(([extra]) => extra === name)) {
    throw fail.nameInUse(name, type[name]);
  }
}

/** Has a value that finds nothing so far find a member, in the change that is under way. */
export function bindValue(registry: Registry, value: unknown, member: AnyMember): void {
  const { undo } = registry.change as Change;
  const { byValue, dense } = registry;
  const key = simplify(value);
  undo.push(byValue.add(value, member));
  if (typeof key === 'number' && (key & DENSE_MAX) === key) {
    dense[key] = member;
    undo.push(() => delete dense[key]);
  }
}
