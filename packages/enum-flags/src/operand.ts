import { bitsOf, type Cell, type Flagged } from './cell.ts';
import { toBits } from './integer.ts';
import * as fail from './messages.ts';
import type { Operation } from './operations.ts';
import { lookup } from './resolve.ts';

/** The bits of an operand. `symbol` is Python's for the operation, which its errors name. */
export function operandBits(self: Flagged, operand: unknown, symbol: string): bigint {
  const { space } = self._cell_;
  if ((operand as Flagged | undefined)?._cell_?.space === space) {
    if ((operand as Flagged).value === null) throw fail.cannotCombine(operand, symbol);
    return bitsOf(operand as Flagged);
  }
  const bits = space.takesIntegers ? toBits(operand) : undefined;
  if (bits !== undefined) return bits;
  if (space.takesIntegers && Number.isInteger(operand))
    throw fail.unsafe(space.context.name, operand);
  throw fail.badOperand(symbol, self, operand);
}

/** The cell of an operand that is of the same flag, if both values fit two words. */
function pairedCell(cell: Cell, operand: unknown): Cell | undefined {
  const other = (operand as Flagged | undefined)?._cell_;
  return other?.space === cell.space && (cell.high | other.high) >= 0 ? other : undefined;
}

/** A binary operation at any width, where the 31-bit path does not apply. */
export function operate(
  self: Flagged,
  operand: unknown,
  symbol: string,
  apply: Operation,
): unknown {
  const cell = self._cell_;
  const other = pairedCell(cell, operand);
  const known =
    other && cell.space.cachedPair(apply(cell.low, other.low), apply(cell.high, other.high));
  if (known) return known;
  const right = operandBits(self, operand, symbol);
  return lookup(cell.space, apply(operandBits(self, self, symbol), right));
}

/** Whether an operation on an operand and a flag, in that order, leaves any bit set. */
export function leavesBits(self: Flagged, operand: unknown, apply: Operation): boolean {
  const cell = self._cell_;
  const other = pairedCell(cell, operand);
  if (other) return (apply(other.low, cell.low) | apply(other.high, cell.high)) !== 0;
  return apply(operandBits(self, operand, 'in'), operandBits(self, self, 'in')) !== 0n;
}

/** An operand's value where it fits 31 bits, and otherwise -1. */
export function smallOperand({ space }: Flagged['_cell_'], operand: unknown): number {
  if (typeof operand === 'number') {
    return space.takesIntegers && (operand & 0x7fffffff) === operand ? operand | 0 : -1;
  }
  if (operand === undefined) return -1;
  if (operand === null) return -1;
  const cell = (operand as Partial<Flagged>)._cell_;
  return cell !== undefined && cell.space === space ? cell.bits : -1;
}
