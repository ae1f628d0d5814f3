import { isMember } from '@pyenum/enum-core';
import { isIntegerText } from '@pyenum/internal/numerals';
import { resolve } from '../combinations/from-integer.ts';
import type { Space } from '../combinations/space.ts';
import { MAX_NUMBER, positionsOf } from '../integers/arithmetic.ts';

type Schema = Record<string, unknown>;

// With more bits than this, a list of every combination would be too long to be of use.
const MOST_LISTED = 8;

/** Every integer whose bits are within a mask, in rising order. */
function subsetsOf(mask: bigint): bigint[] {
  const all = [0n];
  for (let bits = 0n; bits < mask; all.push(bits)) bits = (bits - mask) & mask;
  return all;
}

/** Whether `validate` may look an input up. As a negative one, `-1` would be every permission. */
export const inSchema = (input: unknown): boolean =>
  typeof input === 'object' || !(Number(input) < 0);

/**
 * The JSON Schema of a flag's values: a list where that is short, and otherwise a range. Of the
 * `values` that find a named member, it adds those that are no such integer.
 */
export function jsonSchema(space: Space, isInput: boolean, values: readonly unknown[]): Schema {
  const { mask, policy, isBigint } = space;
  const isOpen = policy === 'keep' || (isInput && policy === 'conform');
  const isShort = !isOpen && positionsOf(mask).length <= MOST_LISTED;
  const listed = isShort && subsetsOf(mask).filter((bits) => resolve(space, bits));

  const anyOf: Schema[] = [];
  if (isBigint) {
    const pattern = isInput ? '^(0|[1-9][0-9]*)$' : '^[0-9]+$';
    anyOf.push({ type: 'string', ...(listed ? { enum: listed.map(String) } : { pattern }) });
  }
  if (!isBigint || isInput) {
    const range = { minimum: 0, maximum: Number(isOpen || mask > MAX_NUMBER ? MAX_NUMBER : mask) };
    const numbers = listed && { enum: listed.map(Number).filter(Number.isSafeInteger) };
    anyOf.push({ type: 'integer', ...(numbers || range) });
  }
  const others = values.filter((value) => {
    const integer = isBigint && isIntegerText(value) ? BigInt(value) : value;
    return !(inSchema(value) && isMember(resolve(space, integer)));
  });
  if (others.length) anyOf.push({ enum: others });
  return anyOf[1] ? { anyOf } : (anyOf[0] as Schema);
}
