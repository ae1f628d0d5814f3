import { mark } from '@pyenum/internal/markers';
import { define } from '../definition/define.ts';
import { draftEntries, draftValue } from '../definition/draft-entries.ts';
import { aliased } from '../definition/make-members.ts';
import { aliasOf } from '../definition/markers.ts';
import { isMemberEntry, readSource } from '../definition/read-source.ts';
import { Enum } from '../kinds/enum.ts';
import { isEnum } from '../member/guards.ts';
import * as fail from '../messages.ts';
import type { Draft, Entry } from '../registry/recipe.ts';
import { type Base, type Registry, registryOf } from '../registry/registry.ts';
import type { Merge } from '../types/derive.ts';
import type { AnyMember } from '../types/member.ts';
import { addValueAlias } from './add-alias.ts';
import { findsValue } from './finds-value.ts';
import { builtIns, scopeOf } from './views/scope.ts';

function merge(name: string, ...sources: unknown[]): unknown {
  if (!sources.length) throw fail.badArgument('mergeEnums', 'an enum or an object', undefined);
  const origins = sources.map((each) => (isEnum(each) ? contentsOf(each) : undefined));
  const [first] = origins;
  const entries = new Map<string, Entry>(first?.extras.map((entry) => [entry[0], entry]));
  const repeats: Entry[] = [];
  for (const [index, origin] of origins.entries()) {
    for (const entry of origin ? entriesOf(origin) : readSource(name, sources[index])) {
      const earlier = entries.get(entry[0]);
      if (!earlier) entries.set(entry[0], entry);
      else if (isMemberEntry(earlier) && isMemberEntry(entry)) repeats.push(entry);
      else throw fail.alreadyDefined(...earlier);
    }
  }
  // `order` and `ignore` describe the first source's own body.
  const options = { ...first?.options, order: [], ignore: [] };
  const items = [...entries.values()].map((entry) => (entry[1] === undefined ? entry[0] : entry));
  const merged = registryOf(
    define(first?.base ?? (Enum as unknown as Base), name, items, options),
    name,
  );
  for (const entry of repeats) checkRepeat(merged, entry);
  for (const [key, value] of origins.flatMap((origin) => origin?.valueAliases ?? [])) {
    addValueAlias(merged.members.get(key) as AnyMember, value);
  }
  return merged.type;
}

/** The registry of an enum, or that of a view's enum with only the view's members. */
function contentsOf(type: object): Registry {
  const { registry } = scopeOf(type, 'mergeEnums');
  const members = new Map(builtIns(type).members);
  const valueAliases = registry.valueAliases?.filter(([name]) => members.has(name)) ?? [];
  return { ...registry, members, valueAliases };
}

function entriesOf({ members, drafts }: Registry): Entry[] {
  const entries = new Map<string, unknown>();
  for (const [name, member] of members) {
    const { name: own, targets, args } = drafts.get(member) as Draft;
    const copy = targets
      ? mark('alias', { names: targets })
      : mark('copied', { value: member.value, args });
    entries.set(own, copy);
    if (name !== own) entries.set(name, aliasOf(own));
  }
  return [...entries];
}

/** A name that comes again must come with the value that it has. */
function checkRepeat(registry: Registry, entry: Entry): void {
  const [draft] = draftEntries(registry, registry.history, registry.members.size, [entry]) as [
    Draft,
  ];
  const { name, targets } = draft;
  const held = registry.members.get(name)?.value;
  const value = targets ? aliased(registry, name, targets).value : draftValue(registry, draft);
  if (!findsValue(value, held)) throw fail.twoValues(registry.name, name, held, value);
}

/**
 * A new enum with the members that the sources have now, and the behaviour of the first. Nothing
 * that exists changes.
 *
 * @example
 * const AllColors = mergeEnums('AllColors', Color, { PINK: 4 });
 */
export const mergeEnums = merge as unknown as Merge;
