import { isObject, type Unchecked } from '../../../../internal/objects.ts';
import * as messages from '../messages.ts';
import { hasOnly } from './envelope.ts';
import type { Place } from './place.ts';
import * as builtIn from './read-built-in.ts';
import * as registered from './read-registered.ts';
import { type Reader, reject, type TagReader } from './reader.ts';
import type { Registry } from './registry.ts';

/** Every tag of format 1: its kind, what reads it, and its fields. */
const TAGS: readonly (readonly [kind: string, read: TagReader, ...fields: string[]])[] = [
  ['member', registered.readByValue, 'type', 'value'],
  ['member', registered.readByName, 'type', 'name'],
  ['flags', registered.readFlags, 'type', 'names'],
  ['flags', registered.readFlags, 'type', 'names', 'bits'],
  ['tuple', registered.readTuple, 'type', 'items'],
  ['type', registered.readType, 'type'],
  ['number', builtIn.readNumber, 'value'],
  ['bigint', builtIn.readBigint, 'value'],
  ['date', builtIn.readDate, 'value'],
  ['set', builtIn.readSet, 'items'],
  ['map', builtIn.readMap, 'entries'],
  ['typed', builtIn.readTypedArray, 'type', 'items'],
  ['dictionary', builtIn.readDictionary, 'value'],
];

/** The data that parsed JSON stands for. */
export function readData(data: unknown, registry: Registry): unknown {
  const reader: Reader = {
    registry,
    read(node, place) {
      if (!isObject(node)) return node;
      if (Array.isArray(node)) return builtIn.readItems(node, place, reader);
      if (!Object.hasOwn(node, '$')) return builtIn.readProperties(node, place, reader);
      return readTag(node, place, reader);
    },
  };
  return reader.read(data, { verb: 'read', depth: 0 });
}

function readTag(tag: Unchecked, place: Place, reader: Reader): unknown {
  if (tag.$ === 'undefined' && hasOnly(tag, '$')) return undefined;
  const row = TAGS.find(([kind, , ...fields]) => kind === tag.$ && hasOnly(tag, '$', ...fields));
  return row?.[1](tag, place, reader) ?? reject(place, messages.malformed(outline(tag)));
}

/** A tag without what it holds, which may be huge or too deep to show. */
function outline(tag: Unchecked): string {
  const fields = Object.entries(tag).map(([key, field]) => {
    const text = isObject(field)
      ? Array.isArray(field)
        ? '[...]'
        : '{...}'
      : JSON.stringify(field);
    return `${JSON.stringify(key)}:${text}`;
  });
  return `{${fields}}`;
}
