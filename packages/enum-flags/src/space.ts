import type { AnyMember, KindContext } from '@pyenum/enum-core';
import { attachCell, bitsOf, type Flagged } from './cell.ts';
import { bitLength, isOneBit, keyOf } from './integer.ts';
import { leavesBits, operate } from './operand.ts';
import { LAZY_NAME } from './parts.ts';
import { KEPT, Pool } from './pool.ts';

/** The name of a boundary. */
export type Boundary = 'strict' | 'conform' | 'eject' | 'keep';

/** The space of each flag, for its members' constructor. */
export const spaces: WeakMap<object, Space> = /* @__PURE__ */ new WeakMap();

/** A small integer for two words, as a `Map` is slow with any other number. Pairs may share one. */
export const hashOf = (low: number, high: number): number => low ^ Math.imul(high, 0x2c1b3c6d);

/** The bits of one flag: which have members, and the one object for each value. */
export class Space {
  /** Results that are known to be right, by value. An extension empties all three. */
  private small: (Flagged | undefined)[] = [];
  private others = new Map<number, Flagged>();
  private wide = new Map<number, Flagged>();
  private readonly named = new Map<number | string, Flagged>();
  private readonly pool = new Pool();
  /**
   * A binary operation at any width. V8 does not inline a call that has met several bound functions,
   * so the fast path in front of it can be inlined itself (benchmark `flag or, has`).
   */
  readonly operate: typeof operate = operate.bind(undefined);
  /** A test at any width, bound for the same reason. */
  readonly leavesBits: typeof leavesBits = leavesBits.bind(undefined);
  readonly context: KindContext;
  readonly boundary: Boundary;
  /** Whether values are bigints. It is settled by the definition. */
  isBigint = false;
  /** Whether a plain integer is an operand. */
  takesIntegers = false;
  /** Every bit that any member has. */
  mask = 0n;
  /** Every bit that has a member of its own. */
  singlesMask = 0n;
  /** Every bit up to the highest in {@link mask}. */
  span = 0n;
  /** The single-bit members by position, with their order of definition. */
  readonly singles = new Map<number, { member: Flagged; order: number }>();
  /** The members with several bits, in order of definition. */
  readonly multiples: Flagged[] = [];

  constructor(context: KindContext, boundary: Boundary) {
    this.context = context;
    this.boundary = boundary;
  }

  /** The flag for a 31-bit value, if it is at hand (benchmark `flag or, has`). */
  cached(bits: number): Flagged | undefined {
    const { small } = this;
    return bits >= 0 && bits < small.length ? small[bits] : this.others.get(bits);
  }

  /** The flag for a value of two words, if it is at hand (benchmark `a flag of 50 bits`). */
  cachedPair(low: number, high: number): Flagged | undefined {
    if (!high) return this.cached(low);
    const flag = this.wide.get(hashOf(low, high));
    return flag?._cell_.low === low && flag._cell_.high === high ? flag : undefined;
  }

  /** Takes in the members of a definition or an extension. */
  add(members: readonly Flagged[]): void {
    for (const member of members) {
      if (member.value === null) continue;
      const bits = bitsOf(member);
      this.named.set(keyOf(bits), member);
      this.mask |= bits;
      if (isOneBit(bits)) {
        this.singlesMask |= bits;
        this.singles.set(bitLength(bits) - 1, { member, order: this.singles.size });
      } else if (bits) this.multiples.push(member);
    }
    this.span = (1n << BigInt(bitLength(this.mask))) - 1n;
    this.small = [];
    this.others = new Map();
    this.wide = new Map();
  }

  /** The member with exactly these bits, if there is one. */
  memberFor(bits: bigint): Flagged | undefined {
    return this.named.get(keyOf(bits));
  }

  /** The one object for bits that the boundary has allowed. */
  flagFor(bits: bigint): Flagged {
    const flag =
      this.memberFor(bits) ??
      this.pool.intern(bits, () =>
        Object.freeze(Object.defineProperty(this.create(bits), 'name', LAZY_NAME)),
      );
    const { low, high, bucket } = flag._cell_;
    if (bucket || high < 0) return flag;
    if (high) this.wide.set(hashOf(low, high), flag);
    else if (low < KEPT) this.small[low] = flag;
    else this.others.set(low, flag);
    return flag;
  }

  /** A new object with these bits and no name yet. */
  create(bits: bigint): Flagged {
    return this.adopt(this.context.create(this.toValue(bits)));
  }

  /** Makes a new member one of this space's. */
  adopt(member: AnyMember): Flagged {
    this.takesIntegers ||= member.valueOf() !== member;
    return attachCell(member, this);
  }

  /** Bits as this flag's type of value. */
  toValue(bits: bigint): number | bigint {
    return this.isBigint ? bits : Number(bits);
  }
}
