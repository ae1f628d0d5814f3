import { allocate } from '../member/construct.ts';
import * as fail from '../messages.ts';
import { bindName, bindValue, checkFree } from '../registry/bindings.ts';
import type { Draft, Entry } from '../registry/recipe.ts';
import type { Change, Construct, Registry, Rules, Tables } from '../registry/registry.ts';
import type { AnyMember } from '../types/member.ts';
import { draftEntries, draftValue } from './draft-entries.ts';

/** Makes members of entries, in the change that is under way. Every member takes this path. */
export function makeMembers(registry: Registry, entries: readonly Entry[]): void {
  const construct = registry.kind.construct as Construct;
  for (const [name] of entries) checkFree(registry, name);
  const drafts = draftEntries(registry, registry.history, registry.members.size, entries);
  if (registry.hooks.settle) settle(registry, drafts);
  for (const draft of drafts) {
    const { name, args, targets } = draft;
    if (!targets) {
      place(registry, draft, construct(registry, name, draftValue(registry, draft), args));
      continue;
    }
    const member = aliased(registry, name, targets);
    if (targets.length > 1) place(registry, draft, member);
    // The member's constructor may have given it this name already, with `addAlias`.
    else if (registry.members.get(name) !== member) bindName(registry, name, member);
  }
}

/** Has the kind see every value, and change any, before the first member is made. */
function settle(registry: Registry, drafts: readonly Draft[]): void {
  const { undo } = registry.change as Change;
  const kept = undo.length;
  const settled: { name: string; value: unknown }[] = [];
  for (const draft of drafts) {
    const { name, args, targets } = draft;
    const value = targets ? undefined : draftValue(registry, draft);
    if (!targets) settled.push({ name, value });
    // `toValue` may count the members so far, so until then a stand-in holds each one's place.
    if (!registry.options.toValue) continue;
    if (targets) bindName(registry, name, { name } as AnyMember);
    else place(registry, draft, allocate(registry, value, args, name));
  }
  for (const step of undo.splice(kept).reverse()) step();
  registry.hooks.settle?.(settled);
  let index = 0;
  for (const draft of drafts) if (!draft.targets) draft.value = settled[index++]?.value;
}

/** The member that an `aliasOf` means. For several targets it is a new one, called `name`. */
export function aliased(
  registry: Rules & Tables,
  name: string,
  targets: readonly string[],
): AnyMember {
  const members = targets.map((target) => {
    const member = registry.members.get(target);
    if (!member) throw fail.unknownTarget(registry.name, name, target);
    return member;
  });
  if (members.length === 1) return members[0] as AnyMember;
  const combined = registry.hooks.combine?.(members);
  if (!combined) throw fail.severalTargets(registry.name, name);
  return Object.defineProperty(combined, 'name', { value: name, enumerable: true });
}

function place(registry: Registry, draft: Draft, member: AnyMember): void {
  const { byValue } = registry;
  const found = byValue.get(member.value);
  // Its constructor may have claimed the value already, with `addValueAlias`.
  const twin = found === member ? undefined : found;
  const placing = registry.hooks.place?.(member, twin, draft.args);
  bindName(registry, draft.name, twin ?? member);
  if (twin) return;
  registry.drafts.set(member, draft);
  if (placing?.listed !== false) registry.listed.add(member);
  if (placing?.values) {
    for (const value of placing.values) if (!byValue.get(value)) bindValue(registry, value, member);
  } else if (!found) bindValue(registry, member.value, member);
}
