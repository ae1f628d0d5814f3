import { MEMBER, OWNER, REPR } from '@pyenum/internal/brands';
import { isA, isIterable, isObject, isPlainObject, type Unchecked } from '@pyenum/internal/objects';
import { checkDepth, explain, inside, type Place, show } from './codec/place.ts';
import { ValueError } from './errors.ts';
import * as messages from './messages.ts';
import type { Plain } from './to-plain-types.ts';

/** The copy of each container met so far, or `null` while the walk is inside it. */
type Copies = Map<object, object | null>;

/**
 * A copy of data in which each member is its value and each named tuple an array, for a library that
 * does not know them. It walks arrays, plain objects, maps, sets and a member's own value. Any other
 * object, such as a `Date` or an instance of a class, is passed through as it is. The members in
 * an instance are not converted, even where {@link Plain} types them as values.
 *
 * @throws ValueError for a cycle, nesting past 1,000 levels, or two keys of a map that become one.
 * @example
 * toPlain({ mode: Mode.FAST, at: Point(1, 2) }); // { mode: 'fast', at: [1, 2] }
 */
export function toPlain<Data>(data: Data): Plain<Data> {
  const value = unwrap(data);
  return (
    isObject(value) ? copyOf(value, { verb: 'convert', depth: 0 }, new Map()) : value
  ) as never;
}

function unwrap(data: unknown): unknown {
  let value = data;
  while (isObject(value) && OWNER in value && MEMBER in value) value = value.value;
  return value;
}

/** The plain form of what the container at `parent` holds under `key`. */
function convert(
  item: unknown,
  parent: Place,
  key: PropertyKey,
  copies: Copies,
  via = '',
): unknown {
  const value = unwrap(item);
  if (!isObject(value)) return value;
  return copyOf(value, inside(parent, typeof key === 'symbol' ? String(key) : key, via), copies);
}

function copyOf(value: Unchecked, place: Place, copies: Copies): object {
  const copier = copierOf(value);
  if (!copier) return value;
  const known = copies.get(value);
  if (known) return known;
  if (known === null) throw new ValueError(explain(place, messages.CYCLE));
  checkDepth(place);
  copies.set(value, null);
  const copy = copier(value as never, place, copies);
  copies.set(value, copy);
  return copy;
}

function copierOf(
  value: object,
): ((value: never, at: Place, copies: Copies) => object) | undefined {
  if (Array.isArray(value)) return copyArray;
  // An enum's `members` is a plain object that stands for a map.
  if (isPlainObject(value)) return REPR in value && isIterable(value) ? copyMap : copyObject;
  if (isA(value, Map)) return copyMap;
  return isA(value, Set) ? copySet : undefined;
}

// A field of a named tuple may hide any method, so it is only indexed.
function copyArray(array: unknown[], place: Place, copies: Copies): unknown[] {
  const copy = new Array(array.length);
  for (let index = 0; index < copy.length; index++) {
    const item = array[index];
    if (item !== undefined || index in array) copy[index] = convert(item, place, index, copies);
  }
  return copy;
}

function copyObject(object: Unchecked, place: Place, copies: Copies): Unchecked {
  // A spread makes an own `__proto__` an own key of the copy, where assigning to it is safe.
  const copy = Object.getPrototypeOf(object) ? { ...object } : { __proto__: null, ...object };
  // Query builders keep their operators under symbols.
  for (const keys of [Object.keys(copy), Object.getOwnPropertySymbols(copy)]) {
    for (const key of keys) {
      const item = (copy as Unchecked)[key];
      if (isObject(item)) (copy as Unchecked)[key] = convert(item, place, key, copies);
    }
  }
  return copy;
}

function copyMap(map: Map<unknown, unknown>, place: Place, copies: Copies): Map<unknown, unknown> {
  const copy = new Map();
  for (const [given, item] of map) {
    const key = convert(given, place, copy.size, copies, '.keys()');
    if (copy.has(key)) throw new ValueError(explain(place, messages.mergedKeys(show(key))));
    copy.set(key, convert(item, place, copy.size, copies, '.values()'));
  }
  return copy;
}

function copySet(set: Set<unknown>, place: Place, copies: Copies): Set<unknown> {
  const copy = new Set();
  let index = 0;
  for (const item of set) copy.add(convert(item, place, index++, copies, '.values()'));
  return copy;
}
