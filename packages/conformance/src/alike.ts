// The suite's own comparison: one that used the `equals` under test could not catch its faults.

type Fields = Record<string, unknown>;

/** The kind of a value that is compared by content. Members are none of these. */
export function kindOf(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (Array.isArray(value)) return 'Array';
  if (ArrayBuffer.isView(value) && 'length' in value) return value.constructor.name;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return 'Object';
  // By tag and depth, because a test runner may load the packages in another realm.
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  const isBuiltIn = Object.getPrototypeOf(Object.getPrototypeOf(prototype)) === null;
  return isBuiltIn && ['Map', 'Set', 'Date'].includes(tag) ? tag : undefined;
}

/**
 * Whether two values have the same content. Order counts in a `Map` or `Set` but not among an
 * object's keys, and what {@link kindOf} does not name is compared as `Object.is` does.
 */
export function alike(a: unknown, b: unknown, path: [unknown, unknown][] = []): boolean {
  if (Object.is(a, b)) return true;
  const kind = kindOf(a);
  if (!kind || kind !== kindOf(b)) return false;
  if (kind === 'Date') return Object.is(Number(a), Number(b));
  if (path.some(([left, right]) => left === a && right === b)) return true;
  const [left, right] = [partsOf(a, kind), partsOf(b, kind)];
  const inside: typeof path = [...path, [a, b]];
  return left.length === right.length && left.every((part, i) => alike(part, right[i], inside));
}

function partsOf(value: unknown, kind: string): unknown[] {
  if (kind === 'Object') {
    const keys = Object.keys(value as Fields).sort();
    return keys.flatMap((key) => [key, (value as Fields)[key]]);
  }
  const items = Array.from(value as Iterable<unknown>);
  return kind === 'Map' ? items.flat() : items;
}
