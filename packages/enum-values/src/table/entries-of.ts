import type { Unchecked } from '@pyenum/internal/objects';
import type { Entry } from './table.ts';

/** Whether a value keeps its content in properties, as a `Map`, an array or a promise does not. */
export function hasEntries(value: unknown): value is Unchecked {
  return /Object|Module/.test({}.toString.call(value));
}

/** An object's entries, less a native enum's reverse mappings. */
export function entriesOf(object: Unchecked): Entry[] {
  return Object.entries(object).filter(([name, value]) => {
    const forward = typeof value === 'string' && object[value];
    return typeof forward !== 'number' || `${forward}` !== name;
  });
}
