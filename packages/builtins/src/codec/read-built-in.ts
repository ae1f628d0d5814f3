import { isPlainObject, type Unchecked } from '@pyenum/internal/objects';
import * as messages from '../messages.ts';
import { TYPED_ARRAYS } from './built-ins.ts';
import { checkDepth, inside, type Place, show } from './place.ts';
import { type NestedTagReader, reject, type TagReader } from './reader.ts';
import type { Walk } from './walk.ts';

/** Reads a JSON array. */
export function* readItems(nodes: unknown[], place: Place, via?: string): Walk<unknown[], unknown> {
  checkDepth(place);
  const items: unknown[] = [];
  for (const node of nodes) items.push(yield [node, inside(place, items.length, via)]);
  return items;
}

/** Reads a JSON object that is not a tag. */
export function* readProperties(node: Unchecked, place: Place): Walk<object, unknown> {
  checkDepth(place);
  const entries: [string, unknown][] = [];
  for (const escaped of Object.keys(node)) {
    const key = /^\$+$/.test(escaped) ? escaped.slice(1) : escaped;
    entries.push([key, yield [node[escaped], inside(place, key)]]);
  }
  // Unlike an assignment, this keeps `__proto__` an ordinary key.
  return Object.fromEntries(entries);
}

export const readNumber: TagReader = ({ value }) =>
  ['NaN', 'Infinity', '-Infinity', '-0'].includes(value as string) ? Number(value) : undefined;

export const readBigint: TagReader = ({ value }) =>
  typeof value === 'string' && /^-?\d+$/.test(value) ? BigInt(value) : undefined;

export const readDate: TagReader = ({ value }, place) => {
  if (typeof value !== 'string') return value === null ? new Date(Number.NaN) : undefined;
  const date = new Date(value);
  // Engines read other spellings in different ways, and turn 30 February into a day of March.
  return date.toJSON() === value ? date : reject(place, messages.notADate(show(value)));
};

export const readSet: NestedTagReader = function* ({ items }, place) {
  return Array.isArray(items) ? new Set(yield* readItems(items, place, '.keys()')) : undefined;
};

export const readMap: NestedTagReader = function* ({ entries }, place) {
  if (!Array.isArray(entries)) return undefined;
  checkDepth(place);
  const map = new Map();
  for (const entry of entries) {
    if (!Array.isArray(entry) || entry.length !== 2) return undefined;
    const key = yield [entry[0], inside(place, map.size, '.keys()')];
    // Two stored members may since have become one.
    if (map.has(key)) reject(place, messages.repeatedKey(show(key)));
    map.set(key, yield [entry[1], inside(place, map.size, '.values()')]);
  }
  return map;
};

export const readTypedArray: NestedTagReader = function* ({ type, items }, place) {
  if (typeof type !== 'string' || !Array.isArray(items)) return undefined;
  const TypedArray = Object.hasOwn(TYPED_ARRAYS, type) && TYPED_ARRAYS[type];
  const values = yield* readItems(items, place);
  const itemType = type.startsWith('Big') ? 'bigint' : 'number';
  if (!TypedArray || values.some((value) => typeof value !== itemType)) return undefined;
  const array = new TypedArray(values as never);
  // A typed array wraps or rounds what does not fit.
  return values.every((value, index) => Object.is(value, array[index])) ? array : undefined;
};

export const readDictionary: NestedTagReader = function* ({ value }, place) {
  return isPlainObject(value) && !Object.hasOwn(value, '$')
    ? Object.setPrototypeOf(yield* readProperties(value, place), null)
    : undefined;
};
