/** How many inputs one timed call works through. */
export const BATCH = 1024;

/** The results of `make` for 0 to `count - 1`. */
export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

let state = 1;

/** A batch of items, picked in a fixed order that has no pattern for the processor to learn. */
export function shuffled<Item>(items: readonly Item[]): Item[] {
  return times(BATCH, () => {
    state = (state * 48_271) % 0x7fffffff;
    return items[state % items.length] as Item;
  });
}

/** An object with `count` names that start with `prefix`. */
export function body<Value>(
  prefix: string,
  count: number,
  value: (index: number) => Value,
): Record<string, Value> {
  return Object.fromEntries(times(count, (index) => [`${prefix}${index}`, value(index)]));
}
