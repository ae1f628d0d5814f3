/** The deepest nesting allowed in a value or in codec text. */
export const MAX_DEPTH = 1000;

/**
 * Puts `item` on `path`, the containers that a walk is inside, within the limit. The walk pops it.
 * It takes no callback, because each call that a level adds is on the call stack 1,000 times.
 */
export function descend<Item>(path: Item[], item: Item): void {
  if (path.length >= MAX_DEPTH) {
    throw new RangeError('a value is nested past the limit of 1,000 levels');
  }
  path.push(item);
}
