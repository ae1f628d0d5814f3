import { isRecord } from '@pyenum/internal/objects';
import { toList } from './checks.ts';
import type { Layout } from './layout.ts';
import * as messages from './messages.ts';

/** A tuple type or a subclass of one. */
export interface TupleClass {
  readonly length: number;
  readonly name: string;
  readonly prototype: object;
}

/**
 * Turns `items`, which must be the library's own array, into a tuple. A hole in it is an item that
 * was not given. Changing the prototype takes half the time of constructing a subclass of `Array`.
 */
export function create(type: TupleClass, layout: Layout, items: unknown[]): readonly unknown[] {
  if (layout.review || items.length !== layout.positions.length || items.includes(undefined)) {
    complete(type, layout, items);
  }
  return Object.freeze(Object.setPrototypeOf(items, type.prototype));
}

/** Runs the `review` hook, fills in defaults, and checks the count. */
function complete(type: TupleClass, layout: Layout, items: unknown[]): void {
  const { positions, size } = layout;
  const { length } = positions;
  if (items.length < length) items.length = length;
  layout.review?.call(type, items);
  if (size === 'fixed' && items.length > length) {
    throw new TypeError(messages.tooManyItems(type.name, length, items.length));
  }
  const missing: number[] = [];
  for (let index = 0; index < length; index++) {
    if (items[index] !== undefined) continue;
    const field = positions[index];
    if (field && 'default' in field) items[index] = field.default;
    else if (size === 'variable' || !(index in items)) missing.push(index);
  }
  if (size === 'variable' && items.length <= length) {
    for (items.length = length; missing.at(-1) === items.length - 1; items.pop()) missing.pop();
  }
  refuseMissing(type, layout, missing);
}

function refuseMissing(type: TupleClass, { positions }: Layout, missing: number[]): void {
  if (!missing.length) return;
  const names = missing.map((index) => positions[index]?.name ?? `[${index}]`);
  throw new TypeError(messages.missingFields(type.name, names));
}

/** Makes a tuple from an iterable. As in CPython, a short one is not filled with defaults. */
export function make(type: TupleClass, layout: Layout, source: unknown): readonly unknown[] {
  const items = toList(type.name, source);
  if (items.length < layout.positions.length && layout.size !== 'variable') {
    refuseMissing(type, layout, [...layout.positions.keys()].slice(items.length));
  }
  return create(type, layout, items);
}

/**
 * Puts each of `values` in `items`, at the position that its key names.
 * V8 makes no list of keys for this loop and its test (benchmark ``tuple `replace` ``).
 */
export function assign(
  type: TupleClass,
  { indexes, hasAliases }: Layout,
  items: unknown[],
  values: unknown,
): unknown[] {
  if (!isRecord(values)) {
    throw new TypeError(messages.expected(type.name, messages.AN_OBJECT, values));
  }
  // Two keys can name one position only if there are aliases.
  const given: boolean[] | undefined = hasAliases ? [] : undefined;
  for (const name in values) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 folds only this spelling into the loop
    if (!Object.prototype.hasOwnProperty.call(values, name)) continue;
    const index = indexes[name];
    if (index === undefined || given?.[index]) throw refusal(type, indexes, values, name);
    if (given) given[index] = true;
    items[index] = values[name];
  }
  return items;
}

function refusal(type: TupleClass, indexes: object, values: object, name: string): Error {
  if (name in indexes) return new TypeError(messages.givenTwice(type.name, name));
  const unknown = Object.keys(values).filter((other) => !(other in indexes));
  return new TypeError(messages.unknownFields(type.name, unknown));
}
