import { isMember } from '@pyenum/enum-core';
import { isIntegerText } from '@pyenum/internal/numerals';
import { anyOf, flagSchemas, subsetsOf } from '@pyenum/internal/schema/flag-schema';
import type { JsonSchema } from '@pyenum/internal/schema/types';
import { resolve } from '../combinations/from-integer.ts';
import type { Space } from '../combinations/space.ts';
import { MAX_NUMBER } from '../integers/arithmetic.ts';

/** Whether `validate` may look an input up. As a negative one, `-1` would be every permission. */
export const inSchema = (input: unknown): boolean =>
  typeof input === 'object' || !(+String(input) < 0);

/**
 * The JSON Schema of a flag's values: a list where that is short, and otherwise a range. Of the
 * `values` that find a named member, it adds those that are no such integer.
 */
export function jsonSchema(space: Space, isInput: boolean, values: readonly unknown[]): JsonSchema {
  const { mask, policy, isBigint } = space;
  const isOpen = policy === 'keep' || (isInput && policy === 'conform');
  const listed = isOpen ? undefined : subsetsOf(mask)?.filter((bits) => resolve(space, bits));
  const schemas = flagSchemas(listed, isOpen ? MAX_NUMBER : mask, isBigint, isInput);
  const others = values.filter((value) => {
    const integer = isBigint && isIntegerText(value) ? BigInt(value) : value;
    return !(inSchema(value) && isMember(resolve(space, integer)));
  });
  if (others.length) schemas.push({ enum: others });
  return anyOf(schemas);
}
