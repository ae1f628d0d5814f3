import { EQUALS } from '@pyenum/internal/brands';
import { hash } from '@pyenum/internal/hash';
import { descend } from '@pyenum/internal/nesting';
import { isA, isObject, isPlainObject, isTypedArray, unbox } from '@pyenum/internal/objects';

// Up to this many entries, a plain search is quicker than hashing them.
const FEW = 16;

// Shared by nested calls, so that a cycle through a user's `equals` method ends too.
const path: [unknown, unknown][] = [];

/**
 * Python's `==`: structural for arrays, plain objects, `Map`, `Set`, `Date` and typed arrays. An
 * object's `equals` method decides where it has one. `1n` equals `1` and `NaN` equals itself, but
 * `true` does not equal `1`.
 *
 * @example
 * equals([1, new Set(['a'])], [1n, new Set(['a'])]); // true
 */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  // biome-ignore lint/suspicious/noDoubleEquals: it compares a bigint with a number exactly
  if (!isObject(a) && !isObject(b)) return isNumeric(a) && isNumeric(b) && a == b;
  // A pair met again inside itself is equal unless some other part differs.
  if (path.some((pair) => pair[0] === a && pair[1] === b)) return true;
  descend(path, [a, b]);
  try {
    return equalObjects(a, b);
  } finally {
    path.pop();
  }
}

function isNumeric(value: unknown): boolean {
  return typeof value === 'number' || typeof value === 'bigint';
}

// `Buffer` has an `equals` that throws on other types, so typed arrays go by their items.
function methodOf(value: unknown): ((other: unknown) => unknown) | undefined {
  const method = isObject(value) && !isTypedArray(value) && (value[EQUALS] ?? value.equals);
  return typeof method === 'function' ? (method as () => unknown) : undefined;
}

function equalObjects(a: unknown, b: unknown): boolean {
  const forward = methodOf(a);
  const backward = methodOf(b);
  // Asking both of two arrays would double the work at each level of nested named tuples.
  if (forward && Array.isArray(a) && Array.isArray(b)) return !!forward.call(a, b);
  if (forward || backward) return !!(forward?.call(a, b) || backward?.call(b, a));
  if (!Object.is(unbox(a), a) || !Object.is(unbox(b), b)) return equals(unbox(a), unbox(b));
  if (Array.isArray(a) ? Array.isArray(b) : isTypedArray(a) && isTypedArray(b)) {
    return equalItems(a as unknown[], b as unknown[]);
  }
  if (isA(a, Date) && isA(b, Date)) return equals(+a, +b);
  if (isA(a, Set) ? isA(b, Set) : isA(a, Map) && isA(b, Map)) {
    return equalCollections(a as Map<unknown, unknown>, b as Map<unknown, unknown>);
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const keys = Object.keys(a);
  if (keys.length !== Object.keys(b).length) return false;
  for (const key of keys) if (!(Object.hasOwn(b, key) && equals(a[key], b[key]))) return false;
  return true;
}

function equalItems(a: unknown[], b: unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!equals(a[index], b[index])) return false;
  return true;
}

type Entry = [key: unknown, value: unknown, hint?: string];

/** Pairs off the entries of two maps or two sets: identical keys first, then by a search. */
function equalCollections(a: Map<unknown, unknown>, b: Map<unknown, unknown>): boolean {
  if (a.size !== b.size) return false;
  const rest = new Map(b.entries());
  const left: Entry[] = [];
  for (const entry of [...a.entries()]) {
    const key = entry[0];
    if (!(rest.has(key) && equals(entry[1], rest.get(key)) && rest.delete(key))) left.push(entry);
  }
  const right: Entry[] = [...rest];
  // Comparing the values of an identical key again would double the time at each level of nesting.
  const matches = (entry: Entry, at: number): boolean => {
    const other = right[at] as Entry;
    return (
      !Object.is(entry[0], other[0]) &&
      equals(entry[0], other[0]) &&
      (isA(a, Set) || equals(entry[1], other[1]))
    );
  };
  if (left.length > FEW) {
    let at = 0;
    while (left[at] && matches(left[at] as Entry, at)) at++;
    if (!left[at]) return true;
    lineUp(left);
    lineUp(right);
  }
  for (let index = 0; left[index]; index++) {
    let at = index;
    while (right[at] && !matches(left[index] as Entry, at)) at++;
    if (!right[at]) return false;
    // The entry that was passed over takes the place of the one that is used up.
    right[at] = right[index] as Entry;
  }
  return true;
}

/** Sorts entries so that equal keys tend to meet. An object with no hash goes by its fields. */
function lineUp(entries: Entry[]): void {
  for (const entry of entries) entry[2] = hash(entry[0]) || hash({ ...(entry[0] as object) });
  entries.sort(([, , a = ''], [, , b = '']) => +(a > b) - +(a < b));
}
