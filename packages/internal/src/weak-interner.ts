/** A `WeakRef`, or anything else that can tell when its object is no longer in use. */
type Weak<Item> = { deref(): Item | undefined };

/**
 * Gives one object for each key, for as long as anybody holds that object. While it has any, each
 * garbage collection drops the entries of what was freed.
 *
 * @example
 * const interner = new WeakInterner<object>();
 * if (!interner.living('a')) interner.hold('a', new WeakRef(item));
 */
export class WeakInterner<Item extends object> {
  private readonly held = new Map<unknown, Weak<Item>>();
  // Made on first use, so that a runtime without it can still load the packages.
  #watcher: FinalizationRegistry<unknown> | undefined;

  /** Runs after each garbage collection that finds entries here. */
  protected afterCollection?(): void;

  /** The object under a key, if it is still alive. */
  living(key: unknown): Item | undefined {
    return this.held.get(key)?.deref();
  }

  /** Puts an object under a key. */
  hold(key: unknown, entry: Weak<Item>): void {
    this.held.set(key, entry);
    this.#watch();
  }

  // To register one object that dies at once costs a flood far less than to register each item.
  #watch(): void {
    if (this.#watcher) return;
    this.#watcher = new FinalizationRegistry(() => {
      this.#watcher = undefined;
      this.afterCollection?.();
      for (const [key, entry] of this.held) {
        if (entry.deref()) this.#watch();
        else this.held.delete(key);
      }
    });
    this.#watcher.register({}, 0);
  }
}
