import type { JsonSchema } from './types.ts';

// A list of more combinations than this would be too long to be of use.
const MOST_LISTED = 256;

/** Every integer whose bits are within a mask, in rising order, unless there are too many to list. */
export function subsetsOf(mask: bigint): bigint[] | undefined {
  const all = [0n];
  for (let bits = 0n; bits < mask; all.push(bits)) {
    if (all.length >= MOST_LISTED) return undefined;
    // The next larger number that has no bit outside the mask.
    bits = (bits - mask) & mask;
  }
  return all;
}

/**
 * The JSON of a flag's values, one schema for each type: the values `listed`, or else the range up to
 * `highest`. A bigint is written as decimal text, and is read from a safe integer too.
 */
export function flagSchemas(
  listed: readonly bigint[] | undefined,
  highest: bigint | number,
  isBigint: boolean,
  isInput: boolean,
): JsonSchema[] {
  const schemas: JsonSchema[] = [];
  if (isBigint) {
    const pattern = isInput ? '^(0|[1-9][0-9]*)$' : '^[0-9]+$';
    schemas.push({ type: 'string', ...(listed ? { enum: listed.map(String) } : { pattern }) });
  }
  if (!isBigint || isInput) {
    const range = { minimum: 0, maximum: Math.min(Number(highest), 2 ** 53 - 1) };
    const numbers = listed && { enum: listed.map(Number).filter(Number.isSafeInteger) };
    schemas.push({ type: 'integer', ...(numbers ?? range) });
  }
  return schemas;
}

/** The schema that allows what any of these does. */
export function anyOf(schemas: JsonSchema[]): JsonSchema {
  return schemas[1] ? { anyOf: schemas } : (schemas[0] as JsonSchema);
}
