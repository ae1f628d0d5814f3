import { isMember } from '@pyenum/enum-core';
import { isObject } from '@pyenum/internal/objects';
import type { Flagged } from '../combinations/space.ts';
import { toBits } from '../integers/arithmetic.ts';
import * as fail from '../messages.ts';

/** The bits of an operand. `symbol` is Python's for the operation, which its errors name. */
export function operandBits(
  self: Flagged,
  symbol: string,
  operand: unknown,
  ...more: unknown[]
): bigint {
  const { space } = self._cell_;
  const { takesIntegers } = space;
  // As a callback, a method also gets an index or a key, and mostly the collection after it.
  for (const extra of more) {
    const isKey = isObject(more[1]) || (typeof extra === 'number' && !takesIntegers);
    if (extra !== undefined && extra !== operand && (isMember(extra) || !isKey)) {
      throw fail.severalOperands(space.context.name, extra);
    }
  }
  const cell = (operand as Flagged | undefined)?._cell_;
  const bits = cell?.space === space ? cell.bits : takesIntegers ? toBits(operand) : undefined;
  if (bits === undefined) {
    throw takesIntegers && Number.isInteger(operand)
      ? fail.unsafe(space.context.name, operand)
      : fail.badOperand(symbol, self, operand);
  }
  if ((operand as Flagged).value === null) throw fail.cannotCombine(operand, symbol);
  if (self.value === null) throw fail.cannotCombine(self, symbol);
  return bits;
}
