import { simplify } from '../../../internal/hash.ts';
import { record } from './auto.ts';
import * as fail from './messages.ts';
import type { Change, Registry } from './registry.ts';
import { MAX_MEMBERS } from './source.ts';
import type { AnyMember } from './types/member.ts';

/** Integers from 0 to this one are looked up in an array. It is one less than a power of two. */
const DENSE_MAX = 1023;

/**
 * Runs `work`, which adds to an enum, and undoes all of it if it throws. A change made from a
 * member's constructor joins the one that is under way.
 */
export function change(registry: Registry, work: (change: Change) => void): void {
  if (!Object.isExtensible(registry.type)) throw fail.frozen(registry.name);
  const outer = registry.change;
  const current = outer ?? { undo: [], names: [] };
  const { undo, names } = current;
  const kept = undo.length;
  registry.change = current;
  try {
    work(current);
    if (!outer) registry.hooks.commit?.([...names]);
  } catch (error) {
    for (const step of undo.splice(kept).reverse()) step();
    throw error;
  } finally {
    registry.change = outer;
    registry.cache = undefined;
  }
  if (!outer) for (const name of names) publish(registry, name);
}

// Members freeze only now, so that a constructor can link its member to earlier ones.
function publish({ type, kind, members, listed, history }: Registry, name: string): void {
  const member = members.get(name) as AnyMember;
  (kind.freeze ?? Object.freeze)(member);
  const enumerable = member.name === name && listed.has(member);
  if (enumerable) record(history, member.value);
  // A function's own `name` and `length` would keep their early place among the keys.
  if (Object.hasOwn(type, name)) delete type[name];
  Object.defineProperty(type, name, {
    enumerable,
    get: () => member,
    set() {
      throw fail.cannotReassign(name);
    },
  });
}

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
