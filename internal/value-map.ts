import { equals } from '@pyenum/builtins';
import { hash, simplify } from './hash.ts';
import { isObject } from './objects.ts';

/** A map whose keys compare as `equals` does. It finds an array or an object without a scan. */
export interface ValueMap<Item> {
  /** The items by their very keys, for callers with a fast path. Final only for a primitive. */
  readonly direct: ReadonlyMap<unknown, Item>;
  get(key: unknown): Item | undefined;
  /** Adds a key that the map lacks, and returns a function that takes it out again. */
  add(key: unknown, item: Item): () => void;
}

/** Makes an empty {@link ValueMap}. */
export function createValueMap<Item>(): ValueMap<Item> {
  const direct = new Map<unknown, Item>();
  const buckets = new Map<string, [key: unknown, item: Item][]>();
  return {
    direct,
    get(given) {
      const key = simplify(given);
      // An object that was changed after it became a key is still found by its identity.
      const same = direct.get(key);
      if (same !== undefined || !isObject(key)) return same;
      return buckets.get(hash(key))?.find(([other]) => equals(other, key))?.[1];
    },
    add(given, item) {
      const key = simplify(given);
      if (!isObject(key)) {
        direct.set(key, item);
        return () => direct.delete(key);
      }
      const text = hash(key);
      direct.set(key, item);
      const bucket = buckets.get(text) ?? [];
      buckets.set(text, bucket);
      bucket.push([key, item]);
      return () => direct.delete(key) && bucket.pop();
    },
  };
}
