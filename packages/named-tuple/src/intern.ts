import { TUPLE } from '@pyenum/internal/brands';
import { hash } from '@pyenum/internal/hash';
import { sameItems } from './prototype.ts';

type Tuple = readonly unknown[] & { readonly [TUPLE]?: unknown };

const buckets = /* @__PURE__ */ new Map<string, Set<WeakRef<Tuple>>>();
// Made on first use, so that a runtime without it can still load the package.
let registry: FinalizationRegistry<[key: string, ref: WeakRef<Tuple>]> | undefined;

/** The first tuple of this class and content that was interned and is still held by someone. */
export function intern(tuple: Tuple): Tuple {
  const key = hash(tuple);
  const bucket = buckets.get(key) ?? new Set();
  for (const ref of bucket) {
    const shared = ref.deref();
    if (shared && shared[TUPLE] === tuple[TUPLE] && sameItems(shared, tuple)) return shared;
  }
  const ref = new WeakRef(tuple);
  buckets.set(key, bucket.add(ref));
  registry ??= new FinalizationRegistry(forget);
  registry.register(tuple, [key, ref]);
  return tuple;
}

function forget([key, ref]: [string, WeakRef<Tuple>]): void {
  const bucket = buckets.get(key);
  bucket?.delete(ref);
  if (!bucket?.size) buckets.delete(key);
}
