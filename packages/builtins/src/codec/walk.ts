import { isObject, type Unchecked } from '@pyenum/internal/objects';
import type { Place } from './place.ts';

/** Work on a container. It yields each thing that it holds, and is resumed with that one's result. */
export type Walk<Result, Child = Result> = Generator<readonly [unknown, Place], Result, Child>;

/**
 * Walks data on a stack of its own. Recursion to the nesting limit would take most of the call
 * stack, and overflow it where that is small or already in use.
 */
export function walk<Result>(
  data: unknown,
  verb: Place['verb'],
  leaf: (value: unknown, place: Place) => Result,
  branch: (value: Unchecked, place: Place) => Walk<Result>,
): Result {
  const stack: Walk<Result>[] = [];
  let result = undefined as Result;
  const enter = (value: unknown, place: Place) => {
    if (isObject(value)) stack.push(branch(value, place));
    else result = leaf(value, place);
  };
  enter(data, { verb, depth: 0 });
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step = top.next(result);
    if (step.done) {
      stack.pop();
      result = step.value;
    } else enter(...step.value);
  }
  return result;
}
