import { INSPECT, REPR } from './brands.ts';

/** A live view of a map that offers no way to change it, not even through `Map.prototype`. */
export function readOnlyMap<Key, Value>(
  map: Map<Key, Value>,
  repr: (value: unknown) => string,
): ReadonlyMap<Key, Value> {
  const view = {
    get size() {
      return map.size;
    },
    get: (key: Key) => map.get(key),
    has: (key: Key) => map.has(key),
    keys: () => map.keys(),
    values: () => map.values(),
    entries: () => map.entries(),
    forEach(visit: (value: Value, key: Key, map: ReadonlyMap<Key, Value>) => void, self?: unknown) {
      for (const [key, value] of map) visit.call(self, value, key, view);
    },
    [Symbol.iterator]: () => map.entries(),
    [INSPECT]: () => new Map(map),
    [REPR]: () => repr(map),
  };
  return Object.freeze(view);
}
