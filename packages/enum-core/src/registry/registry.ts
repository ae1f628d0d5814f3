import { OWNER } from '@pyenum/internal/brands';
import type { Unchecked } from '@pyenum/internal/objects';
import type { ValueMap } from '@pyenum/internal/value-map';
import { notAnEnum } from '../messages.ts';
import type { AnyEnum } from '../types/any-enum.ts';
import type { Kind, KindHooks } from '../types/kind-contract.ts';
import type { AnyMember } from '../types/member.ts';
import type { History } from './history.ts';
import type { Draft, Entry, Options } from './recipe.ts';

/**
 * On an enum: its registry. Another copy of this package reads it too, so a change to the shape of
 * {@link Registry} needs a new number here.
 */
export const REGISTRY: unique symbol = /* @__PURE__ */ Symbol.for('pyenum.registry.1');

/** On a base: its kind. */
export const KIND: unique symbol = /* @__PURE__ */ Symbol.for('pyenum.kind.1');

/** Makes a member of an enum, and runs its constructors. */
export type Construct = (
  rules: Rules,
  name: string,
  value: unknown,
  args: readonly unknown[],
) => AnyMember;

/** A kind, with what the root and `mixin` add to one. */
export interface FullKind extends Kind {
  /** Makes a member. It must be of the same copy of this package as the root class is. */
  readonly construct?: Construct;
  /** Makes the object that becomes a member, where that is not an ordinary one. */
  readonly allocate?: (prototype: object, args: readonly unknown[]) => object;
  /** The value is an entry's first argument, as in a typed kind. */
  readonly firstIsValue?: boolean;
  /** Makes the function that is the enum, from its look-up by value. */
  readonly wrapCall?: (lookup: (value: unknown) => unknown) => object;
  /** Stands in for `Object.freeze`. */
  readonly freeze?: (member: object) => void;
}

/** A class that enums are defined from, as the machinery sees it. */
export interface Base extends Unchecked {
  new (...args: unknown[]): object;
  readonly name: string;
  readonly prototype: object;
  readonly [KIND]: FullKind;
  readonly [REGISTRY]?: Registry;
}

/** A definition or extension under way. */
export interface Change {
  readonly undo: (() => unknown)[];
  readonly names: string[];
}

/** Hears of the names that a change added, once the change is sure to stay. */
export type Follower = (names: readonly string[]) => void;

/** Who an enum is, and what decides how its members are made and found. */
export interface Rules {
  readonly name: string;
  readonly type: AnyEnum & Base;
  readonly base: Base;
  readonly kind: FullKind;
  readonly options: Options;
  hooks: KindHooks;
}

/** The members that an enum holds, by name, in order and by value. */
export interface Tables {
  /** Every name, aliases included. */
  readonly members: Map<string, AnyMember>;
  /** The members that iteration gives. */
  readonly listed: Set<AnyMember>;
  readonly byValue: ValueMap<AnyMember>;
  readonly dense: (AnyMember | undefined)[];
  /** What was worked out from the members. Every change drops it. */
  cache?: Map<unknown, unknown> | undefined;
}

/** All that one enum knows. Only the steps that change an enum are handed all of it. */
export interface Registry extends Rules, Tables {
  /** The entries of the body that are not members. */
  readonly extras: readonly Entry[];
  /** What each member was made from, for `mergeEnums`. */
  readonly drafts: Map<AnyMember, Draft>;
  /** The values of the listed members, where an `auto()` in an extension goes on from. */
  readonly history: History;
  change?: Change | undefined;
  /** Those who hear of each change. A registry that enum-core 1.1 or earlier made has none. */
  followers?: Set<Follower>;
  /** Set by `addValueAlias`. */
  valueAliases?: [name: string, value: unknown][];
  /** Set by `globalEnum`. */
  repr?: (member: AnyMember) => string;
  str?: (member: AnyMember) => string;
}

/** The registry of an enum that a caller gave to the function named `caller`. */
export function registryOf(type: unknown, caller: string): Registry {
  const registry = (type as Base | undefined)?.[REGISTRY];
  if (!registry || registry.type !== type) throw notAnEnum(caller, type);
  return registry;
}

/** The registry of a member's enum. */
export function registryOfMember(member: object): Registry {
  return (member as { [OWNER]: Base })[OWNER][REGISTRY] as Registry;
}

/** The result of `compute`, which runs again only after the enum has changed. */
export function cached<Given extends Tables, Result>(
  tables: Given,
  compute: (tables: Given) => Result,
): Result {
  const cache = tables.cache ?? new Map();
  tables.cache = cache;
  if (!cache.has(compute)) cache.set(compute, compute(tables));
  return cache.get(compute);
}
