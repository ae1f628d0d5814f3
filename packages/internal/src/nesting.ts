/** The deepest nesting allowed in a value or in codec text. */
export const MAX_DEPTH = 1000;

/** Runs `visit` with `item` on `path`, the containers that a walk is inside, within the limit. */
export function descend<Item, Result>(path: Item[], item: Item, visit: () => Result): Result {
  if (path.length >= MAX_DEPTH) {
    throw new RangeError('a value is nested past the limit of 1,000 levels');
  }
  path.push(item);
  try {
    return visit();
  } finally {
    path.pop();
  }
}
