import { checkName } from '../definition/read-source.ts';
import { isMember } from '../member/guards.ts';
import * as fail from '../messages.ts';
import { bindName, bindValue } from '../registry/bindings.ts';
import { type Registry, registryOfMember } from '../registry/registry.ts';
import { change } from '../registry/transaction.ts';
import type { AnyMember } from '../types/member.ts';

// A member under construction has no name in its enum yet, but a combination never gets one.
function registryOfNamed(member: AnyMember, caller: string): Registry {
  const registry = isMember(member) && registryOfMember(member);
  if (registry && (registry.change || registry.members.get(member.name as string) === member)) {
    return registry;
  }
  throw fail.badArgument(caller, 'a named member', member);
}

/**
 * Gives a member another name. The compiler does not see it: reach it with `fromName`.
 *
 * @example
 * addAlias(Color.RED, 'CRIMSON');
 * Color.fromName('CRIMSON') === Color.RED; // true
 */
export function addAlias(member: AnyMember, name: string): void {
  const registry = registryOfNamed(member, 'addAlias');
  checkName(registry.name, name);
  const holder = registry.members.get(name);
  if (holder === member) return;
  if (holder) throw fail.nameBound(name, holder);
  change(registry, () => bindName(registry, name, member));
}

/**
 * Gives a member another value to be looked up by. Its own `value` stays.
 *
 * @example
 * addValueAlias(Color.RED, 'r');
 * Color('r') === Color.RED; // true
 */
export function addValueAlias(member: AnyMember, value: unknown): void {
  const registry = registryOfNamed(member, 'addValueAlias');
  if (value === undefined) throw fail.badArgument('addValueAlias', 'a value', value);
  const holder = registry.byValue.get(value);
  if (holder === member) return;
  if (holder) throw fail.valueBound(value, holder);
  const aliases = registry.valueAliases ?? [];
  change(registry, ({ undo }) => {
    bindValue(registry, value, member);
    aliases.push([member.name as string, value]);
    undo.push(() => aliases.pop());
  });
  registry.valueAliases = aliases;
}
