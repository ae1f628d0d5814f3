import { hash, simplify } from './hash.ts';
import { isObject } from './objects.ts';

/** The `equals` of `@pyenum/builtins`, which depends on this package and so is handed in. */
export type Equals = (a: unknown, b: unknown) => boolean;

/**
 * A map whose keys compare as `equals` does, except that an unsafe number never finds a bigint. It
 * finds an array or an object without a scan.
 */
export interface ValueMap<Item> {
  /** The items by their very keys, for fast paths. A miss is final for a string or a number. */
  readonly direct: ReadonlyMap<unknown, Item>;
  get(key: unknown): Item | undefined;
  /** Adds a key that the map lacks, and returns a function that takes it out again. */
  add(key: unknown, item: Item): () => void;
  /** Every key with its item, in the order of adding, but for the first `skipped`. */
  entries(skipped?: number): [key: unknown, item: Item][];
}

// V8 hashes a bigint by its lowest 64 bits, so in a `Map` all wide flags would collide.
const needsHash = (key: unknown): boolean => isObject(key) || typeof key === 'bigint';

/** Makes an empty {@link ValueMap}. */
export function createValueMap<Item>(equals: Equals): ValueMap<Item> {
  const direct = new Map<unknown, Item>();
  const buckets = new Map<string, [key: unknown, item: Item][]>();
  const keys: unknown[] = [];
  const map: ValueMap<Item> = {
    direct,
    get(given) {
      const key = simplify(given);
      // An object that was changed after it became a key is still found by its identity.
      const same = direct.get(key);
      if (same !== undefined || !needsHash(key)) return same;
      const pair = buckets.get(hash(key))?.find(([other]) => equals(other, key));
      if (pair || typeof key !== 'bigint') return pair?.[1];
      // A bigint is exact, so it finds the number that it equals, however large.
      return equals(key, Number(key)) ? direct.get(Number(key)) : undefined;
    },
    add(given, item) {
      const key = simplify(given);
      let bucket: [unknown, Item][] | undefined;
      if (needsHash(key)) {
        const text = hash(key);
        bucket = buckets.get(text);
        // A literal has no spare room, unlike an array that was pushed to.
        if (bucket) bucket.push([key, item]);
        else bucket = [[key, item]];
        buckets.set(text, bucket);
      }
      if (typeof key !== 'bigint') direct.set(key, item);
      keys.push(key);
      return () => {
        keys.pop();
        direct.delete(key);
        bucket?.pop();
      };
    },
    entries: (skipped) => keys.slice(skipped).map((key) => [key, map.get(key) as Item]),
  };
  return map;
}
