import * as fail from '../messages.ts';
import type { Options } from '../registry/recipe.ts';
import type { Tables } from '../registry/registry.ts';

/** Refuses members that are not in the order that the `order` option gives. */
export function checkOrder(wanted: Options['order'], { members, listed }: Tables): void {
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
