type Bucket<Item extends object> = Map<unknown, WeakRef<Item>>;

const BUCKETS = 1024;

/** An item holds its bucket under this key. */
const BUCKET = /* @__PURE__ */ Symbol('bucket');

function bucketFor(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (hash * 31 + text.charCodeAt(at)) | 0;
  return hash & (BUCKETS - 1);
}

/**
 * Gives one frozen object for each primitive value, for as long as anybody holds it. The entries
 * are in buckets that only their own items hold, so one collection frees a flood that nobody kept.
 */
export function createWeakPool<Value, Item extends object>(
  make: (value: Value) => Item,
  freeze: (item: Item) => unknown,
): (value: Value) => Item {
  const buckets: (WeakRef<Bucket<Item>> | undefined)[] = [];
  let isWatching = false;
  // The object that is registered dies in the next collection, and then the living buckets are swept.
  const watcher = new FinalizationRegistry(() => {
    isWatching = false;
    for (const held of buckets) {
      const bucket = held?.deref();
      if (!bucket) continue;
      for (const [key, entry] of bucket) if (!entry.deref()) bucket.delete(key);
      watch();
    }
  });
  const watch = (): void => {
    if (!isWatching) watcher.register({}, undefined);
    isWatching = true;
  };
  return (value) => {
    const index = bucketFor(String(value));
    let bucket = buckets[index]?.deref();
    const living = bucket?.get(value)?.deref();
    if (living) return living;
    if (!bucket) {
      bucket = new Map();
      buckets[index] = new WeakRef(bucket);
    }
    const item = Object.defineProperty(make(value), BUCKET, { value: bucket });
    freeze(item);
    bucket.set(value, new WeakRef(item));
    watch();
    return item;
  };
}
