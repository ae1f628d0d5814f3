import { type AnyMember, isMember } from '@pyenum/enum-core';
import { positionsOf } from './integer.ts';
import { resolve } from './resolve.ts';
import type { Space } from './space.ts';

// With more bits than this, a list of every combination would be too long to be of use.
const MOST_LISTED = 8;

/** The JSON Schema of a flag's values: a list where that is short, and otherwise a range. */
export function jsonSchema(space: Space): Record<string, unknown> {
  const { mask, boundary, isBigint } = space;
  const type = isBigint ? 'string' : 'integer';
  if (boundary !== 'keep' && positionsOf(mask).length <= MOST_LISTED) {
    let all = [0n];
    for (const at of positionsOf(mask))
      all = [...all, ...all.map((bits) => bits | (1n << BigInt(at)))];
    const flags = all.map((bits) => resolve(space, bits, false)).filter(isMember);
    return { type, enum: flags.map((flag: AnyMember) => flag.toJSON()) };
  }
  if (isBigint) return { type, pattern: '^[0-9]+$' };
  return {
    type,
    minimum: 0,
    maximum: boundary === 'keep' ? Number.MAX_SAFE_INTEGER : Number(mask),
  };
}
