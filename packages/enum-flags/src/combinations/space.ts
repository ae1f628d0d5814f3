import type { AnyMember, KindContext } from '@pyenum/enum-core';
import type { OWNER } from '@pyenum/internal/brands';
import { isOneBit } from '../integers/arithmetic.ts';
import { addSlots } from './allocate.ts';
import { Cache } from './cache.ts';
import { type Words, wordsOf } from './words.ts';

/** The name of a boundary. */
export type Boundary = 'strict' | 'conform' | 'eject' | 'keep';

/** A flag or an open view of it, as the look-up by value that it is. */
export type Owner = KindContext['type'];

/** A member or a combination. Plain names are the fastest keys to read across classes. */
export interface Flagged extends AnyMember, Words {
  /** `null` is allowed for a member that takes part in no operation, as `None` is in Python. */
  readonly value: number | bigint | null;
  /** Its flag, or the open view that keeps its unknown bits. */
  readonly [OWNER]: Owner;
  _space_: Space;
  /** The value as a bigint, and 0 for `null`. */
  _bits_: bigint;
}

/** A binary operation at any width. `symbol` is Python's for it, which its errors name. */
export type Operate = (
  self: Flagged,
  symbol: string,
  apply: (left: bigint, right: bigint) => bigint,
  operand: unknown,
) => unknown;

/** The space of each flag, for its members' constructor. */
export const spaces: WeakMap<object, Space> = /* @__PURE__ */ new WeakMap();

/** The values of one flag: which bits have members, on top of the cache. */
export class Space extends Cache<Flagged> {
  declare readonly context: KindContext;
  declare readonly policy: Boundary;
  /**
   * V8 does not inline a call that has met several bound functions, so the fast path in front of
   * this one can be inlined itself (benchmark `flag or, has`).
   */
  declare readonly operate: Operate;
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

  constructor(context: KindContext, policy: Boundary, operate: Operate) {
    super();
    this.context = context;
    this.policy = policy;
    this.operate = operate.bind(undefined);
  }

  /** The words of an operand that is not of this flag. For all but a 32-bit one, they do not fit. */
  wordsFor(operand: unknown): Words {
    const fits = this.takesIntegers && typeof operand === 'number' && operand >>> 0 === operand;
    return { _low_: fits ? operand | 0 : 0, _high_: fits ? 0 : -1 };
  }

  /** Takes in a member of a definition or an extension. */
  admit(member: Flagged): void {
    if (member.value === null) return;
    const bits = member._bits_;
    this.retain(bits, member);
    this.mask |= bits;
    if (isOneBit(bits)) {
      this.singlesMask |= bits;
      this.singles.push(member);
    } else if (bits) this.multiples.push(member);
  }

  /** A new object with these bits and no name yet. */
  make(bits: bigint): Flagged {
    return this.adopt(this.context.create(this.asValue(bits)));
  }

  /** Makes a new member or combination one of this space's. The words of `null` do not fit. */
  adopt(member: AnyMember): Flagged {
    this.takesIntegers ||= member.valueOf() !== member;
    // A mixin allocates its members itself.
    const flag = ('_space_' in member ? member : addSlots(member)) as Flagged;
    const words = wordsOf(BigInt(flag.value ?? -1));
    flag._space_ = this;
    flag._low_ = words._low_;
    flag._high_ = words._high_;
    flag._bits_ = BigInt(flag.value ?? 0);
    return flag;
  }

  /** Bits as this flag's type of value. */
  asValue(bits: bigint): number | bigint {
    return this.isBigint ? bits : Number(bits);
  }
}
