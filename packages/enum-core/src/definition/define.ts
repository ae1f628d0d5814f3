import * as fail from '../messages.ts';
import type { Entry } from '../registry/recipe.ts';
import { type Base, KIND, REGISTRY } from '../registry/registry.ts';
import { change } from '../registry/transaction.ts';
import { checkOrder } from './check-order.ts';
import { createEnum } from './enum-function.ts';
import { makeMembers } from './make-members.ts';
import { installNonMembers } from './non-members.ts';
import { readOptions } from './read-options.ts';
import { isMemberEntry, readSource } from './read-source.ts';

/** `base.define(name, source, options)`: source, then entries, values, members and the registry. */
export function define(base: Base, name: unknown, source: unknown, given?: unknown): Base {
  if (!base?.[KIND]) throw fail.badArgument('define', 'a kind of enum as `this`', base);
  if (base[REGISTRY]?.members.size) throw fail.cannotExtend(name, base[REGISTRY].type);
  if (source === undefined) throw fail.noMembers(base);
  if (typeof name !== 'string' || !name) throw fail.badArgument('an enum', 'a name', name);
  const options = readOptions(name, base, given);
  const [entries, extras] = separate(readSource(name, source), new Set(options.ignore));
  const registry = createEnum(base, name, options, extras, entries.length ? undefined : define);
  installNonMembers(registry, extras);
  change(registry, () => {
    makeMembers(registry, entries);
    checkOrder(options.order, registry);
  });
  // V8 leaves the enum a slow dictionary until it has served as a prototype (benchmark `Color.RED.value`).
  for (const _ in Object.create(registry.type)) break;
  return registry.type;
}

function separate(all: Entry[], ignored: Set<string>): [members: Entry[], extras: Entry[]] {
  const members: Entry[] = [];
  const extras = new Map<string, unknown>();
  for (const entry of all) {
    const [name, given] = entry;
    if (ignored.has(name)) continue;
    if (extras.has(name)) throw fail.alreadyDefined(name, extras.get(name));
    if (isMemberEntry(entry)) members.push(entry);
    else extras.set(name, given);
  }
  const clash = members.find(([name]) => extras.has(name));
  if (clash) throw fail.alreadyDefined(...clash);
  return [members, [...extras]];
}
