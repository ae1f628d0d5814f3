import { TUPLE } from '@pyenum/internal/brands';
import { hash } from '@pyenum/internal/hash';
import { WeakInterner } from '@pyenum/internal/weak-interner';
import { sameItems } from './prototype.ts';

type Tuple = readonly unknown[] & { readonly [TUPLE]?: unknown };

/** The tuples that share a hash. It is in use for as long as one of them is. */
class Bucket extends Set<WeakRef<Tuple>> {
  deref(): this | undefined {
    for (const ref of this) if (!ref.deref()) this.delete(ref);
    return this.size ? this : undefined;
  }
}

const buckets = /* @__PURE__ */ new WeakInterner<Bucket>();

/** The first tuple of this class and content that was interned and is still held by someone. */
export function intern(tuple: Tuple): Tuple {
  const key = hash(tuple);
  const bucket = buckets.living(key) ?? new Bucket();
  for (const ref of bucket) {
    const shared = ref.deref() as Tuple;
    if (shared[TUPLE] === tuple[TUPLE] && sameItems(shared, tuple)) return shared;
  }
  buckets.hold(key, bucket.add(new WeakRef(tuple)));
  return tuple;
}
