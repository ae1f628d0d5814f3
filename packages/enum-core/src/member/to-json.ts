import { isA } from '@pyenum/internal/objects';

/** JSON text for a value, with a bigint as decimal text and a `Set` or a `Map` as an array. */
export function jsonText(value: unknown): string | undefined {
  return JSON.stringify(value, (_key, item) => {
    if (typeof item === 'bigint') return String(item);
    return isA(item, Set) || isA(item, Map) ? [...item] : item;
  });
}

/** A value as JSON data. `JSON.stringify` does not call `toJSON` on what a `toJSON` returns. */
export function toJson(value: unknown): unknown {
  if (typeof value === 'string' || Number.isFinite(value)) return value;
  return JSON.parse(jsonText(value) ?? 'null');
}
