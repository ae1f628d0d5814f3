import type { KindHooks } from '../types/kind-contract.ts';
import type { Follower, Registry } from './registry.ts';

let reaper: FinalizationRegistry<[Set<Follower>, Follower]> | undefined;

/**
 * Gives a registry its kind's hooks, and a last step that tells its followers. That step is part of
 * `commit`, the one thing that a change by any copy of this package calls, the oldest included.
 */
export function installHooks(registry: Registry, hooks?: KindHooks): void {
  registry.followers = new Set();
  registry.hooks = {
    ...hooks,
    commit(names) {
      hooks?.commit?.(names);
      for (const follower of registry.followers as Set<Follower>) follower(names);
    },
  };
}

/** Calls `follower` after each change to an enum, for as long as something else holds it. */
export function follow(registry: Registry, follower: Follower): void {
  // The registry of an older copy is first brought up to date.
  if (!registry.followers) installHooks(registry, registry.hooks);
  const followers = registry.followers as Set<Follower>;
  const held = new WeakRef(follower);
  const tell: Follower = (names) => held.deref()?.(names);
  reaper ??= new FinalizationRegistry(([all, dead]) => all.delete(dead));
  reaper.register(follower, [followers.add(tell), tell]);
}
