import type { AnyMember, KindContext } from '@pyenum/enum-core';
import { isOneBit } from '../integers/arithmetic.ts';
import { Cache, type Cell } from './cache.ts';

/** The name of a boundary. */
export type Boundary = 'strict' | 'conform' | 'eject' | 'keep';

/** A member or a combination, as the machinery sees it. */
export interface Flagged extends AnyMember {
  /** `null` is allowed for a member that takes part in no operation, as `None` is in Python. */
  readonly value: number | bigint | null;
  /** A plain name is the fastest key to read across classes (benchmark `flag or, has`). */
  readonly _cell_: Cell<Space>;
}

/** The space of each flag, for its members' constructor. */
export const spaces: WeakMap<object, Space> = /* @__PURE__ */ new WeakMap();

/** The value of a member or combination as a bigint. */
export function bitsOf(member: AnyMember): bigint {
  return BigInt((member as Flagged).value ?? 0);
}

/** The values of one flag: which bits have members, on top of the cache. */
export class Space extends Cache {
  declare readonly context: KindContext;
  declare readonly policy: Boundary;
  /** Whether values are bigints. It is settled by the definition. */
  isBigint = false;
  /** Whether a plain integer is an operand. */
  takesIntegers = false;
  /** Every bit that any member has. */
  mask = 0n;
  /** Every bit that has a member of its own. */
  singlesMask = 0n;
  /** The members with one bit, in order of definition. */
  readonly singles: Flagged[] = [];
  /** The members with several bits, in order of definition. */
  readonly multiples: Flagged[] = [];
  /** The cell that stands for a number while it is an operand. */
  private readonly scratch = this.cellOf(-1n);

  constructor(context: KindContext, policy: Boundary) {
    super();
    this.context = context;
    this.policy = policy;
  }

  /** The cell of an operand. It is of this space and fits two words only if the fast path applies. */
  operand(given: unknown): Cell<Space> {
    const cell = (given as Flagged | undefined)?._cell_;
    if (cell !== undefined) return cell;
    const fits = this.takesIntegers && typeof given === 'number' && given >>> 0 === given;
    this.scratch.low = fits ? given | 0 : 0;
    this.scratch.high = fits ? 0 : -1;
    return this.scratch;
  }

  /** Whether an operation can work on the words of two cells, when it has `more` arguments. */
  fits(a: Cell<Space>, b: Cell<Space>, more: number): boolean {
    return b.space === this && (a.high | b.high | -more) >= 0;
  }

  /** Takes in a member of a definition or an extension. */
  admit(member: Flagged): void {
    if (member.value === null) return;
    const bits = bitsOf(member);
    this.hold(this.cellOf(bits), member, true);
    this.mask |= bits;
    if (isOneBit(bits)) {
      this.singlesMask |= bits;
      this.singles.push(member);
    } else if (bits) this.multiples.push(member);
    this.era++;
  }

  /** A new object with these bits and no name yet. */
  make(bits: bigint): Flagged {
    return this.adopt(this.context.create(this.toValue(bits)));
  }

  /** Gives a new member or combination its cell. A `null` one gets a cell that no fast path takes. */
  adopt(member: AnyMember): Flagged {
    this.takesIntegers ||= member.valueOf() !== member;
    const cell = this.cellOf(BigInt((member as Flagged).value ?? -1));
    return Object.defineProperty(member, '_cell_', { value: cell }) as Flagged;
  }

  /** Bits as this flag's type of value. */
  toValue(bits: bigint): number | bigint {
    return this.isBigint ? bits : Number(bits);
  }
}
