import { WeakInterner } from '@pyenum/internal/weak-interner';
import { MAX_NUMBER } from '../integers/arithmetic.ts';
import type { Words } from './words.ts';

// V8 hashes a bigint by its lowest word alone, so wide ones would collide. A number takes less
// memory than text, which counts in a flood: an entry outlives its flag by one collection.
const keyOf = (bits: bigint): number | string =>
  bits <= MAX_NUMBER ? Number(bits) : bits.toString(32);

/**
 * The one object for each value of a flag. Past the first few, it holds them weakly. In front is a
 * hash table of those in use, which can be asked without making a bigint (benchmarks `flag …`).
 */
export class Cache<Flag extends Words> extends WeakInterner<Flag> {
  private readonly kept = new Map<number | string, Flag>();
  /** How many more combinations are kept for good. */
  private room = 2000;

  /** Values may come from outside, so nobody must be able to pick some that share a slot. */
  private readonly seed = (Math.random() * 2 ** 30) | 1;
  declare private front: (Flag | undefined)[];
  /** How far a hash is shifted to give a slot of the front. */
  private drop = 0;
  /** How many more flags the front takes. */
  private vacancies = 0;

  constructor() {
    super();
    this.clearFront();
  }

  private slotOf(low: number, high: number): number {
    return Math.imul(low ^ Math.imul(~high, this.seed), 0x9e3779b1) >>> this.drop;
  }

  /** The flag with these words, if it is in front. If they are a hash, it may have other bits. */
  inFront(low: number, high: number): Flag | undefined {
    const { front } = this;
    let slot = this.slotOf(low, high);
    let flag = front[slot];
    while (flag !== undefined && (flag._low_ !== low || flag._high_ !== high)) flag = front[++slot];
    return flag;
  }

  /** Empties the front. Hashes point into four slots a flag, and a fifth takes what spills over. */
  clearFront(drop = 28): void {
    this.drop = drop;
    this.vacancies = 2 ** (30 - drop);
    this.front = [...Array(this.vacancies * 5)];
  }

  /** Makes `flag` the object for some bits, for good. */
  retain(bits: bigint, flag: Flag): void {
    this.kept.set(keyOf(bits), flag);
  }

  /** The one object for some bits. `make` runs only if there is none. */
  intern(bits: bigint, make: () => Flag): Flag {
    const key = keyOf(bits);
    // A value can take 8 kB, so only those of up to 256 bits are worth holding on to.
    const isNarrow = !(bits >> 256n);
    const known = this.kept.get(key) ?? this.living(key);
    if (known) {
      // Only now, so that a flood of values that come once pushes nothing out.
      if (isNarrow) this.bringToFront(known);
      return known;
    }
    const flag = make();
    if (isNarrow && this.room-- > 0) this.retain(bits, flag);
    else this.hold(key, new WeakRef(flag));
    return flag;
  }

  /** A full front starts again four times as large, until it takes 65,536 flags. */
  private bringToFront(flag: Flag): void {
    const { _low_: low, _high_: high } = flag;
    if (!this.vacancies && this.drop > 14) this.clearFront(this.drop - 2);
    if (this.vacancies && !this.inFront(low, high)) {
      this.vacancies--;
      this.front[this.front.indexOf(undefined, this.slotOf(low, high))] = flag;
    }
  }

  /** The front would otherwise keep alive all that has been in it. */
  protected override afterCollection(): void {
    this.clearFront();
  }
}
