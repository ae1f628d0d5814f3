import { isMember } from '@pyenum/enum-core';
import { OWNER } from '@pyenum/internal/brands';
import { isObject } from '@pyenum/internal/objects';
import { lookup, recall } from '../combinations/from-integer.ts';
import type { Flagged, Operate, Owner } from '../combinations/space.ts';
import { toBits } from '../integers/arithmetic.ts';
import * as fail from '../messages.ts';

/** Refuses further operands. A callback also gets an index or a key, and mostly its collection. */
export function refuseMore({ _space_: space }: Flagged, first: unknown, ...more: unknown[]): void {
  if (typeof more[0] === 'number' && Array.isArray(more[1])) return;
  for (const extra of more) {
    const isKey = isObject(more[1]) || (typeof extra === 'number' && !space.takesIntegers);
    if (extra !== undefined && extra !== first && (!isKey || isMember(extra))) {
      throw fail.severalOperands(space.context.name, extra);
    }
  }
}

/** The bits of an operand. `symbol` is Python's for the operation, which its errors name. */
export function operandBits(self: Flagged, symbol: string, operand: unknown): bigint {
  const space = self._space_;
  const { takesIntegers } = space;
  const flag = operand as Flagged | undefined;
  const bits = flag?._space_ === space ? flag._bits_ : takesIntegers ? toBits(operand) : undefined;
  if (bits === undefined) {
    throw takesIntegers && Number.isInteger(operand)
      ? fail.unsafe(space.context.name, operand)
      : fail.badOperand(symbol, self, operand);
  }
  const empty = (operand as Flagged).value === null ? (operand as Flagged) : self;
  if (empty.value === null) throw fail.cannotCombine(empty, symbol);
  return bits;
}

/** Who looks a result up: the open view of a side that has unknown bits, or else the flag. */
function ownerOf(self: Flagged, other: Flagged): Owner {
  const isKnown = self[OWNER] === self._space_.context.type;
  return (isKnown && other._space_ === self._space_ ? other : self)[OWNER];
}

/** The one path of a binary operation: bigint arithmetic, and then a look-up. */
export const operate: Operate = (self, symbol, apply, operand) => {
  const space = self._space_;
  const bits = apply(self._bits_, operandBits(self, symbol, operand));
  // Most results are in front of the cache, and need no owner (benchmarks `… 100 bits`).
  return recall(space, bits) ?? lookup(space, bits, ownerOf(self, operand as Flagged));
};
