import type { Registry } from '../../registry/registry.ts';

/** Hears of the names that a change added, once the change is sure to stay. */
export type Follower = (names: readonly string[]) => void;

type Followers = Set<WeakRef<Follower>>;

const followersOf = /* @__PURE__ */ new WeakMap<Registry, Followers>();
let reaper: FinalizationRegistry<[Followers, WeakRef<Follower>]> | undefined;

/**
 * Calls `follower` after each change to an enum, for as long as something else holds it. The
 * `commit` hook is the one step that every copy of this package takes, the oldest included.
 */
export function followChanges(registry: Registry, follower: Follower): void {
  const followers = followersOf.get(registry) ?? listenTo(registry);
  const held = new WeakRef(follower);
  followers.add(held);
  reaper ??= new FinalizationRegistry(([all, dead]) => all.delete(dead));
  reaper.register(follower, [followers, held]);
}

function listenTo(registry: Registry): Followers {
  const followers: Followers = new Set();
  const { hooks } = registry;
  const { commit } = hooks;
  hooks.commit = (names) => {
    commit?.call(hooks, names);
    for (const held of followers) held.deref()?.(names);
  };
  followersOf.set(registry, followers);
  return followers;
}
