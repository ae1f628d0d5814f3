import { isA } from '../objects.ts';

/**
 * A value as JSON data, with a bigint as decimal text and a `Set` or a `Map` as an array.
 * `JSON.stringify` does not call `toJSON` on what a `toJSON` returns.
 */
export function toJson(value: unknown): unknown {
  if (typeof value === 'string' || Number.isFinite(value)) return value;
  const text = JSON.stringify(value, (_key, item) => {
    if (typeof item === 'bigint') return String(item);
    return isA(item, Set) || isA(item, Map) ? [...item] : item;
  });
  return JSON.parse(text ?? 'null');
}
