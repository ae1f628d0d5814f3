import { staticsOf } from '@pyenum/enum-core';
import type { Flagged, Space } from '../combinations/space.ts';
import { positionsOf } from '../integers/arithmetic.ts';
import * as fail from '../messages.ts';

/** Runs the checks of `verify` that differ for a flag, and tells whether this was one. */
export function verifyFlags(space: Space, check: string): boolean {
  if (check === 'CONTINUOUS') refuseGaps(space);
  else if (check === 'NAMED_FLAGS') refuseUnnamedBits(space);
  else return false;
  return true;
}

function refuseGaps({ singlesMask, context }: Space): void {
  const positions = positionsOf(singlesMask);
  const taken = new Set(positions);
  const missing: bigint[] = [];
  // The message has room for fewer than 128.
  for (let at = positions[0] ?? 0; at < (positions.at(-1) ?? 0) && missing.length < 128; at++) {
    if (!taken.has(at)) missing.push(1n << BigInt(at));
  }
  if (missing.length) throw fail.missingValues(context.name, missing);
}

function refuseUnnamedBits({ mask, singlesMask, context }: Space): void {
  const names = [...staticsOf(context.type).members]
    .filter(([, member]) => (member as Flagged)._bits_ & ~singlesMask)
    .map(([name]) => name);
  if (names.length) throw fail.unnamedBits(context.name, names, mask & ~singlesMask);
}
