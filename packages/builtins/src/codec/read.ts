import { isObject, type Unchecked } from '@pyenum/internal/objects';
import * as messages from '../messages.ts';
import { hasOnly } from './envelope.ts';
import type { Place } from './place.ts';
import * as builtIn from './read-built-in.ts';
import * as registered from './read-registered.ts';
import { type NestedTagReader, reject, type TagReader } from './reader.ts';
import type { Registry } from './registry.ts';
import { type Walk, walk } from './walk.ts';

/** Tags of format 1: for each, its kind, what reads it, and its fields. */
type Tags<Reader> = readonly (readonly [kind: string, read: Reader, ...fields: string[]])[];

const FLAT_TAGS: Tags<TagReader> = [
  ['member', registered.readByName, 'type', 'name'],
  ['flags', registered.readFlags, 'type', 'names'],
  ['flags', registered.readFlags, 'type', 'names', 'bits'],
  ['type', registered.readType, 'type'],
  ['number', builtIn.readNumber, 'value'],
  ['bigint', builtIn.readBigint, 'value'],
  ['date', builtIn.readDate, 'value'],
];

const NESTED_TAGS: Tags<NestedTagReader> = [
  ['member', registered.readByValue, 'type', 'value'],
  ['tuple', registered.readTuple, 'type', 'items'],
  ['set', builtIn.readSet, 'items'],
  ['map', builtIn.readMap, 'entries'],
  ['typed', builtIn.readTypedArray, 'type', 'items'],
  ['dictionary', builtIn.readDictionary, 'value'],
];

/** The data that parsed JSON stands for. */
export function readData(data: unknown, registry: Registry): unknown {
  const readObject = (node: Unchecked, place: Place): Walk<unknown> => {
    if (Array.isArray(node)) return builtIn.readItems(node, place);
    if (Object.hasOwn(node, '$')) return readTag(node, place, registry);
    return builtIn.readProperties(node, place);
  };
  return walk(data, 'read', (leaf) => leaf, readObject);
}

function* readTag(tag: Unchecked, place: Place, registry: Registry): Walk<unknown> {
  if (tag.$ === 'undefined' && hasOnly(tag, '$')) return undefined;
  const nested = readerOf(NESTED_TAGS, tag);
  const value = nested
    ? yield* nested(tag, place, registry)
    : readerOf(FLAT_TAGS, tag)?.(tag, place, registry);
  return value ?? reject(place, messages.malformed(outline(tag)));
}

function readerOf<Reader>(tags: Tags<Reader>, tag: Unchecked): Reader | undefined {
  return tags.find(([kind, , ...fields]) => kind === tag.$ && hasOnly(tag, '$', ...fields))?.[1];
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
