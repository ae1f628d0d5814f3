import { Enum, staticsOf } from '@pyenum/enum-core';
import { PARTS } from '@pyenum/internal/brands';
import type { Cell } from '../combinations/cache.ts';
import { lookup } from '../combinations/from-integer.ts';
import { partsOf, within } from '../combinations/parts.ts';
import { bitsOf, type Flagged, type Space, spaces } from '../combinations/space.ts';
import { positionsOf } from '../integers/arithmetic.ts';
import { cannotInvert } from '../messages.ts';
import { operandBits } from './operand.ts';

/**
 * Makes the class of every flag's members. An operation is bigint arithmetic and a look-up. In
 * front of it is the same on two 32-bit words, which makes no bigint (benchmarks `flag …`).
 */
export function createMemberClass(): typeof Enum {
  return class Flag extends Enum {
    declare readonly value: Flagged['value'];
    declare readonly _cell_: Cell<Space>;

    constructor() {
      super();
      (spaces.get(this.constructor) as Space).adopt(this);
    }

    or(other: unknown, ...more: unknown[]): unknown {
      const a = this._cell_;
      const b = a.space.operand(other);
      const known = a.space.fits(a, b, more.length)
        ? a.space.keptAt(a.low | b.low, a.high | b.high)
        : undefined;
      return known !== undefined
        ? known
        : lookup(a.space, a.bits | operandBits(this, '|', other, ...more));
    }

    and(other: unknown, ...more: unknown[]): unknown {
      const a = this._cell_;
      const b = a.space.operand(other);
      const known = a.space.fits(a, b, more.length)
        ? a.space.keptAt(a.low & b.low, a.high & b.high)
        : undefined;
      return known !== undefined
        ? known
        : lookup(a.space, a.bits & operandBits(this, '&', other, ...more));
    }

    xor(other: unknown, ...more: unknown[]): unknown {
      const a = this._cell_;
      const b = a.space.operand(other);
      const known = a.space.fits(a, b, more.length)
        ? a.space.keptAt(a.low ^ b.low, a.high ^ b.high)
        : undefined;
      return known !== undefined
        ? known
        : lookup(a.space, a.bits ^ operandBits(this, '^', other, ...more));
    }

    without(other: unknown, ...more: unknown[]): unknown {
      const a = this._cell_;
      const b = a.space.operand(other);
      const known = a.space.fits(a, b, more.length)
        ? a.space.keptAt(a.low & ~b.low, a.high & ~b.high)
        : undefined;
      return known !== undefined
        ? known
        : lookup(a.space, a.bits & ~operandBits(this, '&', other, ...more));
    }

    has(other: unknown, ...more: unknown[]): boolean {
      const a = this._cell_;
      const b = a.space.operand(other);
      if (a.space.fits(a, b, more.length)) return ((b.low & ~a.low) | (b.high & ~a.high)) === 0;
      const bits = operandBits(this, 'in', other, ...more);
      return (a.bits & bits) === bits;
    }

    hasAny(other: unknown, ...more: unknown[]): boolean {
      const a = this._cell_;
      const b = a.space.operand(other);
      if (a.space.fits(a, b, more.length)) return ((b.low & a.low) | (b.high & a.high)) !== 0;
      return (a.bits & operandBits(this, 'in', other, ...more)) !== 0n;
    }

    not(): unknown {
      const { space, bits } = this._cell_;
      if (this.value === null) throw cannotInvert(this);
      const open = space.policy === 'keep' || space.policy === 'eject';
      return lookup(space, open ? ~bits : space.singlesMask & ~bits);
    }

    get isEmpty(): boolean {
      return !this.value;
    }

    get size(): number {
      return positionsOf(bitsOf(this)).length;
    }

    [Symbol.iterator](): Iterator<unknown> {
      return within(this._cell_.space.singles, bitsOf(this)).values();
    }

    /** React would iterate a flag, and a single one for ever. As a lazy node, it shows its text. */
    get $$typeof(): symbol {
      return Symbol.for('react.lazy');
    }

    get _payload(): string {
      return String(this);
    }

    _init(text: string): string {
      return text;
    }

    get [PARTS](): unknown[] | undefined {
      const { space, bits } = this._cell_;
      if (staticsOf(space.context.type).members.get(this.name as string) === this) return undefined;
      const [names, rest] = partsOf(space, bits);
      return rest ? [...names, space.toValue(rest)] : names;
    }
  } as unknown as typeof Enum;
}
