import { ValueError } from '@pyenum/builtins';
import { markerOf } from '@pyenum/internal/markers';
import { splitNames } from '@pyenum/internal/names';
import { isIterable } from '@pyenum/internal/objects';
import { type FieldOptions, MAX_FIELDS } from './field.ts';
import * as messages from './messages.ts';

/** A field or an alias, with its position settled. */
export interface Entry extends FieldOptions {
  name: string;
  index: number;
}

/** Reads names and pairs. A field without an index goes after the last position taken so far. */
export function readFields(type: string, source: unknown): Entry[] {
  if (!isIterable(source)) {
    throw new TypeError(messages.expected(type, messages.A_FIELD_LIST, source));
  }
  const entries: Entry[] = [];
  let next = 0;
  for (const item of splitNames(source as string[])) {
    const [name, options] = readField(type, item);
    const index = options.index ?? next;
    next = Math.max(next, index + 1);
    entries.push({ ...options, name, index });
    // Checked here too, so that an endless source ends.
    if (entries.length > MAX_FIELDS) throw new ValueError(messages.tooManyFields(type));
  }
  return entries;
}

function readField(type: string, item: unknown): [string, FieldOptions] {
  if (typeof item === 'string') return [item, {}];
  if (Array.isArray(item) && item.length === 2) {
    const [name, marker] = item;
    if (typeof name === 'string' && markerOf(marker) === 'field') return [name, marker.options];
  }
  throw new TypeError(messages.expected(type, messages.A_FIELD, item));
}
