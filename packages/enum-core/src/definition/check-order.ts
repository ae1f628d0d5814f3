import * as fail from '../messages.ts';
import { scaleOf } from '../registry/history.ts';
import type { Options, SortKey } from '../registry/recipe.ts';
import type { Tables } from '../registry/registry.ts';

/** Refuses members that are not in the order that the `order` option gives. */
export function checkOrder(option: Options['order'], { members, listed }: Tables): void {
  const wanted = typeof option === 'function' ? sortedNames(listed, option) : option;
  // As in CPython, a list of nothing but members that iteration leaves out checks nothing.
  const given = wanted?.filter((name) => {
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

function sortedNames(listed: Tables['listed'], keyOf: SortKey): string[] {
  return [...listed]
    .map((member) => [keyOf(member), member.name] as [number, string])
    .sort(([a], [b]) => {
      // `<` would compare arrays as text, and find `undefined` and `NaN` level with everything.
      if (typeof a === 'object' || scaleOf(a) !== scaleOf(b) || !(a <= b || a > b)) {
        throw fail.badArgument('order', 'keys that are all numbers or all strings', [b, a]);
      }
      return a < b ? -1 : +(a > b);
    })
    .map(([, name]) => name);
}
