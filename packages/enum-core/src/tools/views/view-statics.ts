import { repr } from '@pyenum/builtins';
import { STATICS } from '@pyenum/internal/brands';
import { readOnlyMap } from '@pyenum/internal/read-only-map';
import { standardSchema } from '@pyenum/internal/schema/standard-schema';
import { hide } from '../../member/hide-properties.ts';
import { unknownName } from '../../messages.ts';
import type { Tables } from '../../registry/registry.ts';
import type { Lookups } from './lookups.ts';
import { builtIns, rulesOf, type Scope } from './scope.ts';
import { describeView } from './view-json-schema.ts';

/** What every enum has, for the members of a view. As on an enum, a member can hide any of them. */
export function createViewStatics(
  scope: Scope,
  { members, listed }: Pick<Tables, 'members' | 'listed'>,
  { lookup, get, has, parse, tryParse, read }: Lookups,
  view: object,
): object {
  const { registry } = scope;
  // A view only ever gains members, so a list of the right length is up to date.
  const lists: Record<string, readonly unknown[]> = {};
  const listOf = (key: 'name' | 'value'): readonly unknown[] => {
    if (lists[key]?.length !== listed.size) {
      lists[key] = Object.freeze([...listed].map((member) => member[key]));
    }
    return lists[key] as readonly unknown[];
  };
  const statics = Object.create(Function.prototype);
  const rules = (scope.only ?? scope.without) && rulesOf(scope);
  if (rules) {
    Object.defineProperty(statics, 'all', { get: () => lookup(rules.union(members.values())) });
  }
  return hide(statics, {
    name: registry.name,
    members: readOnlyMap(members, repr),
    get size() {
      return listed.size;
    },
    get names() {
      return listOf('name');
    },
    get values() {
      return listOf('value');
    },
    get,
    has,
    parse,
    tryParse,
    fromName(key: string) {
      // The enum may have a hook for a name that no member has.
      const member = members.get(key) ?? builtIns(registry.type).fromName(key);
      if (get(member) !== member) throw unknownName(key);
      return member;
    },
    toObject: () => Object.fromEntries([...members].map(([key, { value }]) => [key, value])),
    '~standard': standardSchema(read, (side, options) => describeView(scope, view, side, options)),
    [Symbol.iterator]: () => listed.values(),
    [STATICS]: statics,
  });
}
