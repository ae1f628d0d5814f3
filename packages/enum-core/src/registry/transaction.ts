import * as fail from '../messages.ts';
import type { AnyMember } from '../types/member.ts';
import { record } from './history.ts';
import type { Change, Registry } from './registry.ts';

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
  delete type[name];
  Object.defineProperty(type, name, {
    enumerable,
    get: () => member,
    set() {
      throw fail.cannotReassign(name);
    },
  });
}
