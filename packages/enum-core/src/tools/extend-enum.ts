import { makeMembers } from '../definition/make-members.ts';
import { member } from '../definition/markers.ts';
import { isMemberEntry, readSource } from '../definition/read-source.ts';
import * as fail from '../messages.ts';
import { registryOf } from '../registry/registry.ts';
import { change } from '../registry/transaction.ts';
import type { Extend } from '../types/derive.ts';

function extend(type: unknown, source: unknown, ...args: unknown[]): unknown {
  const registry = registryOf(type, 'extendEnum');
  const single = typeof source === 'string';
  const entries = readSource(registry.name, single ? [itemOf(source, args)] : source);
  const extra = entries.find((entry) => !isMemberEntry(entry));
  if (extra) throw fail.notAMemberEntry(registry.name, extra[0]);
  change(registry, () => makeMembers(registry, entries));
  return single ? registry.members.get(source) : type;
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
