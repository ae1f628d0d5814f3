import { markerOf } from '@pyenum/internal/markers';
import { isSunder, splitNames } from '@pyenum/internal/names';
import { isClass, isIterable, isObject } from '@pyenum/internal/objects';
import * as fail from '../messages.ts';
import { MAX_MEMBERS } from '../registry/bindings.ts';
import type { Entry } from '../registry/recipe.ts';

/** The entries of any form of source: text, names, pairs, a map or an object. */
export function readSource(owner: string, source: unknown): Entry[] {
  const items = typeof source === 'string' ? splitNames(source) : source;
  if (!isObject(items) || markerOf(items) || isOpaque(items)) throw fail.badSource(owner, source);
  const entries: Entry[] = [];
  for (const item of isList(items) ? items : pairsOf(owner, items)) {
    const bare = typeof item === 'string';
    if (!bare && !(Array.isArray(item) && item.length === 2)) throw fail.badPair(owner, item);
    const entry = (bare ? [item] : item) as unknown as Entry;
    // A symbol can name a method, such as `Symbol.iterator`, but never a member.
    if (typeof entry[0] !== 'symbol' || isMemberEntry(entry)) checkName(owner, entry[0]);
    if (!bare && entry[1] === undefined) throw fail.noValue(owner, entry[0]);
    if (entries.push(entry) > MAX_MEMBERS) throw fail.tooManyMembers(owner);
  }
  return entries;
}

// A promise or a date has no keys, so it would make an empty enum in silence.
function isOpaque(items: object): boolean {
  return !isIterable(items) && !/Object]|Module]/.test({}.toString.call(items));
}

// A body may have a `Symbol.iterator` of its own, as a method for its members.
function isList(items: object): items is Iterable<unknown> {
  return isIterable(items) && !{}.propertyIsEnumerable.call(items, Symbol.iterator);
}

function pairsOf(owner: string, body: object): unknown[] {
  const pairs: unknown[] = [];
  for (const key of Reflect.ownKeys(body)) {
    const found = Object.getOwnPropertyDescriptor(body, key) as PropertyDescriptor;
    if (!found.enumerable) continue;
    if (!('value' in found)) throw fail.accessorInBody(owner, key);
    pairs.push([key, found.value]);
  }
  return pairs;
}

/** Refuses what cannot name a member. */
export function checkName(owner: string, name: unknown): void {
  if (typeof name !== 'string') throw fail.nameNotText(owner, name);
  if (name === '' || name === 'prototype' || name === '__proto__') throw fail.invalidName(name);
  if (isSunder(name)) throw fail.sunderName(name);
}

/** Whether an entry makes a member or an alias, and not a method or a plain property. */
export function isMemberEntry([, given]: Entry): boolean {
  if (typeof given === 'function') return isClass(given);
  const marker = markerOf(given);
  return marker !== 'nonmember' && marker !== 'constant' && marker !== 'property';
}
