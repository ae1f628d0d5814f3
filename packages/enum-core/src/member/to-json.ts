import { OWNER } from '@pyenum/internal/brands';
import { isA } from '@pyenum/internal/objects';
import { readsBackAs } from '../messages.ts';
import { registryOfMember } from '../registry/registry.ts';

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

/**
 * {@link toJson} for the value that `holder` has. If that is a member, JSON must not turn the value
 * into another member's, as it turns `Infinity` into `null`.
 */
export function valueToJson(holder: object, value: unknown): unknown {
  const json = toJson(value);
  if (json !== value && OWNER in holder) {
    const { byValue } = registryOfMember(holder);
    const other = byValue.get(json);
    if (other && other !== byValue.get(value)) throw readsBackAs(holder, other);
  }
  return json;
}
