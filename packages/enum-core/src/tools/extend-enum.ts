import { makeMembers } from '../definition/make-members.ts';
import { member } from '../definition/markers.ts';
import { isMemberEntry, readSource } from '../definition/read-source.ts';
import * as fail from '../messages.ts';
import type { Entry } from '../registry/recipe.ts';
import { type Registry, registryOf } from '../registry/registry.ts';
import { change } from '../registry/transaction.ts';
import type { Extend } from '../types/derive.ts';

function extend(type: unknown, source: unknown, ...args: unknown[]): unknown {
  const registry = registryOf(type, 'extendEnum');
  addEntries(registry, readExtension(registry.name, source, args));
  return typeof source === 'string' ? registry.members.get(source) : type;
}

/** The entries that the arguments of an extension stand for: one name's, or an object's. */
export function readExtension(owner: string, source: unknown, args: unknown[]): Entry[] {
  const entries = readSource(owner, typeof source === 'string' ? [itemOf(source, args)] : source);
  const extra = entries.find((entry) => !isMemberEntry(entry));
  if (extra) throw fail.notAMemberEntry(owner, extra[0]);
  return entries;
}

/** Adds all of the entries to an enum, or none. */
export function addEntries(registry: Registry, entries: readonly Entry[]): void {
  change(registry, () => makeMembers(registry, entries));
}

function itemOf(name: string, args: unknown[]): unknown {
  if (args.length !== 1) return args.length ? [name, args] : name;
  return [name, typeof args[0] === 'function' ? member(args[0]) : args[0]];
}

/**
 * Adds members to an enum, for the whole program. With a name and its arguments it returns the
 * member. With an object it adds all or none, and returns the enum with a wider type.
 *
 * @example
 * const pink = extendEnum(Color, 'PINK', 4);
 * const Wider = extendEnum(Color, { TEAL: 5, CYAN: aliasOf('TEAL') });
 */
export const extendEnum = extend as unknown as Extend;
