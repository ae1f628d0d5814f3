import { equals } from '@pyenum/builtins';
import { OWNER } from '@pyenum/internal/brands';
import { toJson } from '@pyenum/internal/schema/to-json';
import { readsBackAs } from '../messages.ts';
import { registryOfMember } from '../registry/registry.ts';

/**
 * {@link toJson} for the value that `holder` has. If that is a member, JSON must not turn the value
 * into another member's, as it turns `Infinity` into `null`.
 */
export function valueToJson(holder: object, value: unknown): unknown {
  const json = toJson(value);
  if (!equals(json, value) && OWNER in holder) {
    const { byValue } = registryOfMember(holder);
    const other = byValue.get(json);
    if (other && other !== byValue.get(value)) throw readsBackAs(holder, other);
  }
  return json;
}
