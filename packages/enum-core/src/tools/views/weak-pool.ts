import { WeakInterner } from '@pyenum/internal/weak-interner';

/** An item holds its interner under this key. */
const SHARD = /* @__PURE__ */ Symbol('shard');

function shardFor(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (hash * 31 + text.charCodeAt(at)) | 0;
  // V8 sweeps one interner in each turn of the event loop, so they are few.
  return hash & 63;
}

/**
 * Gives one frozen object for each primitive value, for as long as anybody holds it. The entries
 * are in interners that only their own items hold, so one collection frees a flood that nobody kept.
 */
export function createWeakPool<Item extends object>(
  make: (value: unknown) => Item,
  freeze: (item: Item) => unknown,
): (value: unknown) => Item {
  const shards = new WeakInterner<WeakInterner<Item>>();
  return (value) => {
    const index = shardFor(String(value));
    let shard = shards.living(index);
    if (!shard) {
      shard = new WeakInterner();
      shards.hold(index, new WeakRef(shard));
    }
    const living = shard.living(value);
    if (living) return living;
    const item = Object.defineProperty(make(value), SHARD, { value: shard });
    freeze(item);
    shard.hold(value, new WeakRef(item));
    return item;
  };
}
