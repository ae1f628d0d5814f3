import { Enum, staticsOf } from '@pyenum/enum-core';
import { OWNER, PARTS } from '@pyenum/internal/brands';
import { shownAsText } from '@pyenum/internal/other-libraries/react';
import { lookup } from '../combinations/from-integer.ts';
import { partsOf, within } from '../combinations/parts.ts';
import { type Flagged, type Space, spaces } from '../combinations/space.ts';
import { countBits } from '../integers/arithmetic.ts';
import { cannotInvert } from '../messages.ts';
import { operandBits, refuseMore } from './operand.ts';

/**
 * Makes the class of every flag's members. An operation is bigint arithmetic and a look-up. In
 * front of it is the same on two 32-bit words, which makes no bigint. That part is written out in
 * each method, and without `?.` and `??`, as V8 then inlines it best (benchmarks `flag …`).
 */
export function createMemberClass(): typeof Enum {
  class Flag extends shownAsText(Enum) {
    declare readonly value: Flagged['value'];
    declare readonly [OWNER]: Flagged[typeof OWNER];
    declare readonly _space_: Space;
    declare readonly _bits_: bigint;
    declare readonly _low_: number;
    declare readonly _high_: number;

    constructor() {
      super();
      (spaces.get(this.constructor) as Space).adopt(this);
    }

    or(other: Flagged | undefined, ...more: unknown[]): unknown {
      if (more.length) refuseMore(this, other, ...more);
      const b =
        other != null && other._space_ === this._space_ ? other : this._space_.wordsFor(other);
      if ((this._high_ | b._high_) >= 0) {
        const known = this._space_.inFront(this._low_ | b._low_, this._high_ | b._high_);
        if (known !== undefined) return known;
      }
      return this._space_.operate(this, '|', (x, y) => x | y, other);
    }

    and(other: Flagged | undefined, ...more: unknown[]): unknown {
      if (more.length) refuseMore(this, other, ...more);
      const b =
        other != null && other._space_ === this._space_ ? other : this._space_.wordsFor(other);
      if ((this._high_ | b._high_) >= 0) {
        const known = this._space_.inFront(this._low_ & b._low_, this._high_ & b._high_);
        if (known !== undefined) return known;
      }
      return this._space_.operate(this, '&', (x, y) => x & y, other);
    }

    xor(other: Flagged | undefined, ...more: unknown[]): unknown {
      if (more.length) refuseMore(this, other, ...more);
      const b =
        other != null && other._space_ === this._space_ ? other : this._space_.wordsFor(other);
      if ((this._high_ | b._high_) >= 0) {
        const known = this._space_.inFront(this._low_ ^ b._low_, this._high_ ^ b._high_);
        if (known !== undefined) return known;
      }
      return this._space_.operate(this, '^', (x, y) => x ^ y, other);
    }

    without(other: Flagged | undefined, ...more: unknown[]): unknown {
      if (more.length) refuseMore(this, other, ...more);
      const b =
        other != null && other._space_ === this._space_ ? other : this._space_.wordsFor(other);
      if ((this._high_ | b._high_) >= 0) {
        const known = this._space_.inFront(this._low_ & ~b._low_, this._high_ & ~b._high_);
        if (known !== undefined) return known;
      }
      return this._space_.operate(this, '&', (x, y) => x & ~y, other);
    }

    has(other: Flagged | undefined, ...more: unknown[]): boolean {
      if (more.length) refuseMore(this, other, ...more);
      const b =
        other != null && other._space_ === this._space_ ? other : this._space_.wordsFor(other);
      if ((this._high_ | b._high_) >= 0) {
        return ((b._low_ & ~this._low_) | (b._high_ & ~this._high_)) === 0;
      }
      const bits = operandBits(this, 'in', other);
      return (this._bits_ & bits) === bits;
    }

    hasAny(other: Flagged | undefined, ...more: unknown[]): boolean {
      if (more.length) refuseMore(this, other, ...more);
      const b =
        other != null && other._space_ === this._space_ ? other : this._space_.wordsFor(other);
      if ((this._high_ | b._high_) >= 0) {
        return ((b._low_ & this._low_) | (b._high_ & this._high_)) !== 0;
      }
      return (this._bits_ & operandBits(this, 'in', other)) !== 0n;
    }

    not(): unknown {
      const { _space_: space, _bits_: bits } = this;
      if (this.value === null) throw cannotInvert(this);
      // The complement of what an open view keeps has only named bits, whatever the boundary.
      const isOwn = this[OWNER] === space.context.type;
      const open = isOwn && (space.policy === 'keep' || space.policy === 'eject');
      return lookup(space, open ? ~bits : space.singlesMask & ~bits);
    }

    get isEmpty(): boolean {
      return !this.value;
    }

    get size(): number {
      return countBits(this._bits_);
    }

    [Symbol.iterator](): Iterator<unknown> {
      return within(this._space_.singles, this._bits_).values();
    }

    get [PARTS](): unknown[] | undefined {
      const { _space_: space, _bits_: bits } = this;
      if (staticsOf(space.context.type).members.get(this.name as string) === this) return undefined;
      return partsOf(space, bits);
    }
  }
  return Flag as unknown as typeof Enum;
}
