import type { Unchecked } from '@pyenum/internal/objects';
import { ValueError } from '../errors.ts';
import * as messages from '../messages.ts';
import { explain, type Place } from './place.ts';
import type { Registry } from './registry.ts';
import type { Walk } from './walk.ts';

/** Reads one kind of tag. `undefined` means that the tag's fields are not as the format has them. */
export type TagReader<Result = unknown> = (
  tag: Unchecked,
  place: Place,
  registry: Registry,
) => Result;

/** Reads one kind of tag that holds other values. */
export type NestedTagReader = TagReader<Walk<unknown>>;

/** Refuses text that cannot be read as it was written. */
export function reject(place: Place, reason: string, options?: ErrorOptions): never {
  throw new ValueError(explain(place, reason), options);
}

/** Runs a registered type's own code, and adds the path to what it throws. */
export function attempt<Result>(place: Place, run: () => Result): Result {
  try {
    return run();
  } catch (cause) {
    return reject(place, messages.thrown(cause), { cause });
  }
}
