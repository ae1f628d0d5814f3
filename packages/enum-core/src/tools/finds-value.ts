import { equals } from '@pyenum/builtins';
import { createValueMap } from '@pyenum/internal/value-map';

/** Whether a look-up of `given` would find `held`: they are equal, and no digit may be lost. */
export function findsValue(given: unknown, held: unknown): boolean {
  const values = createValueMap<true>(equals);
  values.add(held, true);
  return !!values.get(given);
}
