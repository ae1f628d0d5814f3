import { equals } from '@pyenum/builtins';
import { hash, simplify } from './hash.ts';
import { isObject } from './objects.ts';

/** A map whose keys compare as `equals` does. It finds an array or an object without a scan. */
export interface ValueMap<Item> {
  /** The items under primitive keys, for callers with a fast path. */
  readonly primitives: ReadonlyMap<unknown, Item>;
  get(key: unknown): Item | undefined;
  /** Adds a key that the map lacks, and returns a function that takes it out again. */
  add(key: unknown, item: Item): () => void;
}

/** Makes an empty {@link ValueMap}. */
export function createValueMap<Item>(): ValueMap<Item> {
  const primitives = new Map<unknown, Item>();
  const buckets = new Map<string, [key: unknown, item: Item][]>();
  return {
    primitives,
    get(given) {
      const key = simplify(given);
      if (!isObject(key)) return primitives.get(key);
      return buckets.get(hash(key))?.find(([other]) => equals(other, key))?.[1];
    },
    add(given, item) {
      const key = simplify(given);
      if (!isObject(key)) {
        primitives.set(key, item);
        return () => primitives.delete(key);
      }
      const text = hash(key);
      const bucket = buckets.get(text) ?? [];
      buckets.set(text, bucket);
      bucket.push([key, item]);
      return () => bucket.pop();
    },
  };
}
