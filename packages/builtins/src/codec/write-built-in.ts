import type { Unchecked } from '@pyenum/internal/objects';
import { typeName } from '@pyenum/internal/type-name';
import * as messages from '../messages.ts';
import { builtInClassOf, TYPED_ARRAYS } from './built-ins.ts';
import { checkDepth, inside, type Place, show } from './place.ts';
import type { Walk } from './walk.ts';
import { tag, type Writer } from './writer.ts';

/** Writes a plain object, an array, a typed array, a `Date`, a `Set` or a `Map`. */
export function* writeBuiltIn(value: object, place: Place, writer: Writer): Walk<string> {
  const bare = Object.getPrototypeOf(value) === null;
  const name = bare ? 'Object' : builtInClassOf(value);
  const indexed = name === 'Array' || Object.hasOwn(TYPED_ARRAYS, name);
  if (!indexed && !['Object', 'Date', 'Set', 'Map'].includes(name)) {
    writer.refuse(place, messages.unsupported(typeName(value)));
  }
  if (name === 'Object') {
    checkKeys(value, Number.POSITIVE_INFINITY, place, writer);
    const text = yield* writeProperties(value as Unchecked, place);
    return bare ? tag('dictionary', { value: text }) : text;
  }
  checkKeys(value, indexed ? (value as unknown[]).length : 0, place, writer);
  if (name === 'Date') return tag('date', { value: JSON.stringify(value) });
  if (name === 'Map') {
    return tag('map', { entries: yield* writeEntries(value as Map<unknown, unknown>, place) });
  }
  if (name === 'Set') {
    return tag('set', {
      items: yield* writeItems([...(value as Set<unknown>)], place, writer, '.keys()'),
    });
  }
  const items = yield* writeItems(value as unknown[], place, writer);
  return name === 'Array' ? items : tag('typed', { type: `"${name}"`, items });
}

/** Writes a JSON array. */
export function* writeItems(
  items: unknown[],
  place: Place,
  writer: Writer,
  via?: string,
): Walk<string> {
  checkDepth(place);
  let text = '';
  for (let index = 0; index < items.length; index++) {
    const itemPlace = inside(place, index, via);
    if (!(index in items)) writer.refuse(itemPlace, messages.HOLE);
    text += (index ? ',' : '') + (yield [items[index], itemPlace]);
  }
  return `[${text}]`;
}

function* writeProperties(object: Unchecked, place: Place): Walk<string> {
  checkDepth(place);
  let text = '';
  for (const key of Object.keys(object)) {
    // The key `$` marks a tag, so a user's `$` becomes `$$`, `$$` becomes `$$$`, and so on.
    const escaped = JSON.stringify(/^\$+$/.test(key) ? `$${key}` : key);
    text += `${text && ','}${escaped}:${yield [object[key], inside(place, key)]}`;
  }
  return `{${text}}`;
}

function* writeEntries(map: Map<unknown, unknown>, place: Place): Walk<string> {
  checkDepth(place);
  let text = '';
  for (const [index, [key, value]] of [...map].entries()) {
    text += `${text && ','}[${yield [key, inside(place, index, '.keys()')]},`;
    text += `${yield [value, inside(place, index, '.values()')]}]`;
  }
  return `[${text}]`;
}

/** Refuses an enumerable symbol key, and any string key past the first `stored`. */
function checkKeys(value: object, stored: number, place: Place, writer: Writer): void {
  const lost =
    Object.keys(value)[stored] ??
    Object.getOwnPropertySymbols(value).find((key) => ({}).propertyIsEnumerable.call(value, key));
  if (lost !== undefined) writer.refuse(place, messages.lostProperty(show(lost)));
}
