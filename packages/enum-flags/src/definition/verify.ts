import { staticsOf } from '@pyenum/enum-core';
import type { Flagged, Space } from '../combinations/space.ts';
import { bitLength } from '../integers/arithmetic.ts';
import * as fail from '../messages.ts';

/** Runs the checks of `verify` that differ for a flag, and tells whether this was one. */
export function verifyFlags({ mask, singlesMask, context }: Space, check: string): boolean {
  const { name, type } = context;
  if (check === 'CONTINUOUS') {
    const missing: bigint[] = [];
    // The bits that are unset above the lowest one. The message has room for fewer than 128.
    let gaps = BigInt.asUintN(bitLength(singlesMask), -singlesMask & ~singlesMask);
    for (; gaps && missing.length < 128; gaps &= gaps - 1n) missing.push(gaps & -gaps);
    if (missing.length) throw fail.missingValues(name, missing);
  } else if (check === 'NAMED_FLAGS') {
    const names = [...staticsOf(type).members]
      .filter(([, member]) => (member as Flagged)._bits_ & ~singlesMask)
      .map(([key]) => key);
    if (names.length) throw fail.unnamedBits(name, names, mask & ~singlesMask);
  } else return false;
  return true;
}
