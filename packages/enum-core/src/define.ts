import { change } from './change.ts';
import { createEnum } from './create.ts';
import { installExtras } from './extras.ts';
import * as fail from './messages.ts';
import { readOptions } from './options.ts';
import { populate } from './populate.ts';
import { type Base, KIND, REGISTRY, type Registry } from './registry.ts';
import { type Entry, isMemberEntry, readSource } from './source.ts';

/** `base.define(name, source, options)`: source, then entries, values, members and the registry. */
export function define(base: Base, name: unknown, source: unknown, given?: unknown): Base {
  if (!base?.[KIND]) throw fail.badArgument('define', 'a kind of enum as `this`', base);
  if (base[REGISTRY]?.members.size) throw fail.cannotExtend(name, base[REGISTRY].type);
  if (source === undefined) throw fail.noMembers(base);
  if (typeof name !== 'string' || !name) throw fail.badArgument('an enum', 'a name', name);
  const options = readOptions(name, base, given);
  const [entries, extras] = separate(readSource(name, source), new Set(options.ignore));
  const registry = createEnum(base, name, options, extras, entries.length ? undefined : define);
  installExtras(registry);
  change(registry, () => {
    populate(registry, entries);
    checkOrder(registry);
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

function checkOrder({ options, members, listed }: Registry): void {
  // As in CPython, a list of nothing but members that iteration leaves out checks nothing.
  const given = options.order?.filter((name) => {
    const member = members.get(name);
    return !member || listed.has(member);
  });
  if (!given?.length) return;
  const names = [...listed].map((member) => member.name);
  // The list may mention aliases, anywhere.
  const order = given.filter((name) => (members.get(name)?.name ?? name) === name);
  if (order.length !== names.length || order.some((name, index) => name !== names[index])) {
    throw fail.orderMismatch(names, order);
  }
}
