import { Enum } from '@pyenum/enum-core';
import { PARTS } from '@pyenum/internal/brands';
import { bitsOf, type Cell, type Flagged } from './cell.ts';
import { positionsOf } from './integer.ts';
import { cannotInvert } from './messages.ts';
import { smallOperand } from './operand.ts';
import { and, or, without, xor } from './operations.ts';
import { partsOf, singlesIn } from './parts.ts';
import { lookup } from './resolve.ts';
import { type Space, spaces } from './space.ts';

/**
 * Makes the class of every flag's members. Each operation first tries 31-bit arithmetic and the
 * cache (benchmark `flag or, has`), then two such words, and then bigints. There
 * `!== undefined` is faster than `??`, which also looks for `document.all`.
 */
export function createMemberClass(): typeof Enum {
  return class Flag extends Enum {
    declare readonly value: Flagged['value'];
    declare readonly _cell_: Cell;

    constructor() {
      super();
      (spaces.get(this.constructor) as Space).adopt(this);
    }

    or(other: unknown): unknown {
      const cell = this._cell_;
      // Where either side is -1, so is the result, and that is never cached.
      const known = cell.space.cached(cell.bits | smallOperand(cell, other));
      return known !== undefined ? known : cell.space.operate(this, other, '|', or);
    }

    and(other: unknown): unknown {
      const cell = this._cell_;
      const bits = smallOperand(cell, other);
      const known = (cell.bits | bits) >= 0 ? cell.space.cached(cell.bits & bits) : undefined;
      return known !== undefined ? known : cell.space.operate(this, other, '&', and);
    }

    xor(other: unknown): unknown {
      const cell = this._cell_;
      const bits = smallOperand(cell, other);
      const known = (cell.bits | bits) >= 0 ? cell.space.cached(cell.bits ^ bits) : undefined;
      return known !== undefined ? known : cell.space.operate(this, other, '^', xor);
    }

    without(other: unknown): unknown {
      const cell = this._cell_;
      const bits = smallOperand(cell, other);
      const known = (cell.bits | bits) >= 0 ? cell.space.cached(cell.bits & ~bits) : undefined;
      return known !== undefined ? known : cell.space.operate(this, other, '&', without);
    }

    not(): unknown {
      const { space } = this._cell_;
      if (this.value === null) throw cannotInvert(this);
      const open = space.boundary === 'keep' || space.boundary === 'eject';
      return lookup(space, open ? ~bitsOf(this) : space.singlesMask & ~bitsOf(this));
    }

    has(other: unknown): boolean {
      const cell = this._cell_;
      const bits = smallOperand(cell, other);
      if ((cell.bits | bits) >= 0) return (cell.bits & bits) === bits;
      return !cell.space.leavesBits(this, other, without);
    }

    hasAny(other: unknown): boolean {
      const cell = this._cell_;
      const bits = smallOperand(cell, other);
      if ((cell.bits | bits) >= 0) return (cell.bits & bits) !== 0;
      return cell.space.leavesBits(this, other, and);
    }

    get isEmpty(): boolean {
      return !this.value;
    }

    get size(): number {
      return positionsOf(bitsOf(this)).length;
    }

    [Symbol.iterator](): Iterator<unknown> {
      return singlesIn(this._cell_.space, bitsOf(this)).values();
    }

    get [PARTS](): unknown[] | undefined {
      const { space } = this._cell_;
      if (this.value === null || space.memberFor(bitsOf(this)) === this) return undefined;
      const { members, rest } = partsOf(space, bitsOf(this));
      return [...members.map(({ name }) => name), ...(rest ? [space.toValue(rest)] : [])];
    }
  } as unknown as typeof Enum;
}
