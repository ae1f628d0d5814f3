import type { AnyMember } from '@pyenum/enum-core';

/** One value of one flag: an operand, and an entry of the cache. All cells have one shape. */
export interface Cell<Owner> {
  readonly space: Owner;
  readonly bits: bigint;
  /** The value as two 32-bit words. If `high` is negative it does not fit, and they only hash it. */
  low: number;
  high: number;
  /** The cache's era when the boundary last allowed this value. */
  era: number;
  /** The one object for this value: for good, or if `weak` has it too, until the next collection. */
  kept: AnyMember | undefined;
  weak: WeakRef<AnyMember> | undefined;
  /** The next cell in the same slot. */
  link: Cell<Owner> | undefined;
}

const whole = /* @__PURE__ */ new BigInt64Array(1);
const words = /* @__PURE__ */ (() => new Int32Array(whole.buffer))();

/**
 * The one object for each value of a flag. It is a hash table of its own, because a `Map` hashes a
 * bigint by its lowest word alone, and cannot be asked without making one (benchmarks `flag …`).
 */
export class Cache {
  /** A new era puts every value in doubt, until the boundary has allowed it again. */
  era = 1;
  // Values may come from outside, so nobody must be able to pick some that share a slot.
  private readonly seed = (Math.random() * 2 ** 30) | 1;
  private readonly modulus = 2n ** 63n - BigInt(this.seed);
  private slots: (Cell<this> | undefined)[] = [undefined, undefined];
  /** How far a hash is shifted to give a slot. */
  private shift = 31;
  /** How many more cells the slots take. */
  private vacancies = 0;
  /** How many more combinations are kept for good. */
  private room = 2000;
  /** How many more are kept until the next collection, as they were asked for again. */
  private loans = 0;
  private watcher: FinalizationRegistry<unknown> | undefined;

  private slotOf(low: number, high: number): number {
    return Math.imul((low ^ this.seed) + Math.imul(high, this.seed), 0x9e3779b1) >>> this.shift;
  }

  /** The flag for a value that fits two words, if it is at hand. */
  keptAt(low: number, high: number): AnyMember | undefined {
    for (let cell = this.slots[this.slotOf(low, high)]; cell !== undefined; cell = cell.link) {
      if (((cell.low ^ low) | (cell.high ^ high) | (cell.era ^ this.era)) === 0) return cell.kept;
    }
    return undefined;
  }

  /** The cell of any integer: the cache's, or else a new one that is not in it. */
  cellOf(bits: bigint): Cell<this> {
    const rest = bits % this.modulus;
    whole[0] = rest;
    const low = words[0] as number;
    const high = (words[1] as number) | (rest === bits ? 0 : 1 << 31);
    let cell = this.slots[this.slotOf(low, high)];
    while (cell && cell.bits !== bits) cell = cell.link;
    return (
      cell ?? {
        space: this,
        bits,
        low,
        high,
        era: 0,
        kept: undefined,
        weak: undefined,
        link: undefined,
      }
    );
  }

  /** A cell's object, if it lives and the boundary need not be asked. */
  allowed(cell: Cell<this>): AnyMember | undefined {
    if (cell.era !== this.era) return undefined;
    if (cell.kept) return cell.kept;
    const flag = cell.weak?.deref();
    if (flag && !(cell.bits >> 256n) && this.loans-- > 0) cell.kept = flag;
    return flag;
  }

  /** Makes `flag` the object for a cell's value. A named member is always kept. */
  hold(cell: Cell<this>, flag: AnyMember, isNamed?: boolean): void {
    const isNew = !cell.kept && !cell.weak;
    if (isNew && this.vacancies-- < 1) this.rebuild();
    if (isNew) this.insert(cell);
    // A value can take 8 kB, so only the narrow ones are worth keeping.
    const forGood = isNamed || (!(cell.bits >> 256n) && this.room-- > 0);
    cell.kept = forGood ? flag : undefined;
    cell.weak = forGood ? undefined : new WeakRef(flag);
    if (!forGood) this.watch();
  }

  private insert(cell: Cell<this>): void {
    const slot = this.slotOf(cell.low, cell.high);
    cell.link = this.slots[slot];
    this.slots[slot] = cell;
  }

  /** Drops the cells whose objects were collected, and gives the rest four to eight slots each. */
  private rebuild(): void {
    const living: Cell<this>[] = [];
    for (let cell of this.slots) {
      for (; cell; cell = cell.link) {
        if (cell.weak) cell.kept = undefined;
        if (cell.kept ?? cell.weak?.deref()) living.push(cell);
      }
    }
    this.loans = 32_768;
    this.shift = Math.clz32(living.length) - 2;
    this.slots = Array(2 ** (32 - this.shift)).fill(undefined);
    this.vacancies = this.slots.length / 4 - living.length;
    for (const cell of living) this.insert(cell);
    if (living.some((cell) => !cell.kept)) this.watch();
  }

  /** Rebuilds after the next collection, which frees the object that is registered here. */
  private watch(): void {
    if (this.watcher) return;
    this.watcher = new FinalizationRegistry(() => {
      this.watcher = undefined;
      this.rebuild();
    });
    this.watcher.register({}, 0);
  }
}
