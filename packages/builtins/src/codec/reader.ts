import type { Unchecked } from '../../../../internal/objects.ts';
import { ValueError } from '../errors.ts';
import * as messages from '../messages.ts';
import { explain, type Place } from './place.ts';
import type { Registry } from './registry.ts';

/** One call of `parse`, as the parts that read each kind of tag see it. */
export interface Reader {
  readonly registry: Registry;
  /** The value that a piece of parsed JSON stands for. */
  read(node: unknown, place: Place): unknown;
}

/** Reads one kind of tag. `undefined` means that the tag's fields are not as the format has them. */
export type TagReader = (tag: Unchecked, place: Place, reader: Reader) => unknown;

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
