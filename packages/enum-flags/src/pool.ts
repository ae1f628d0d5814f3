import type { Flagged } from './cell.ts';
import { keyOf } from './integer.ts';

type Bucket = Map<number | string, WeakRef<Flagged>>;

/** Values below this, and this many others, keep their combinations for good. */
export const KEPT = 1024;

// A prime, so that values with a common stride spread out.
const BUCKETS = 1021n;

/**
 * The combinations of one flag, one for each value. Past the first few they are held weakly, in
 * buckets that are held only by their own combinations: a flood of values that nobody keeps is
 * freed whole by one collection, with no entry to clean up.
 */
export class Pool {
  private readonly kept = new Map<number | string, Flagged>();
  private readonly buckets: (WeakRef<Bucket> | undefined)[] = [];
  private room = KEPT;
  private watcher: FinalizationRegistry<undefined> | undefined;
  private watching = false;

  /** The combination with these bits. `make` runs only if there is none. */
  intern(bits: bigint, make: () => Flagged): Flagged {
    const key = keyOf(bits);
    const kept = this.kept.get(key);
    if (kept) return kept;
    // A value can take 8 kB, so only the narrow ones are worth keeping for good.
    if (bits < KEPT || (this.room > 0 && bits >> 256n === 0n)) {
      const made = make();
      if (bits >= KEPT) this.room--;
      this.kept.set(key, made);
      return made;
    }
    const index = Number(bits % BUCKETS);
    let bucket = this.buckets[index]?.deref();
    const alive = bucket?.get(key)?.deref();
    if (alive) return alive;
    if (!bucket) {
      bucket = new Map();
      this.buckets[index] = new WeakRef(bucket);
    }
    const made = make();
    made._cell_.bucket = bucket;
    bucket.set(key, new WeakRef(made));
    this.watch();
    return made;
  }

  /** Has {@link sweep} run after the next collection, which frees the object registered here. */
  private watch(): void {
    if (this.watching) return;
    this.watching = true;
    this.watcher ??= new FinalizationRegistry(() => this.sweep());
    this.watcher.register({}, undefined);
  }

  /** Drops the dead entries from the buckets that a living combination holds. */
  private sweep(): void {
    this.watching = false;
    for (const held of this.buckets) {
      const bucket = held?.deref();
      if (!bucket) continue;
      for (const [key, entry] of bucket) if (!entry.deref()) bucket.delete(key);
      this.watch();
    }
  }
}
