import { isMember } from '@pyenum/enum-core';
import { compose } from '@pyenum/internal/compose';
import { isArrayOrSet, isObject } from '@pyenum/internal/objects';
import { lookup, resolve } from '../combinations/from-integer.ts';
import type { Flagged, Space } from '../combinations/space.ts';
import { union } from '../integers/arithmetic.ts';
import * as fail from '../messages.ts';
import { INTEGER, integerReader } from './integer-reader.ts';
import { bitsOfPart, type Find, readParts } from './read-parts.ts';

/** Reads what a flag prints as, and names, labels and integers, alone or joined. */
export function parseText(space: Space, text: string, find: Find): unknown {
  const { name } = space.context;
  const trimmed = text.trim();
  if (!trimmed) return find(text) ?? lookup(space, 0n);
  const readInteger = integerReader(name, text);
  const isOwnName = (word: string): boolean =>
    compose(word.toLowerCase()) === compose(name.toLowerCase());
  const flagFor = (bits: bigint): unknown => space.taker?.(bits) ?? lookup(space, bits);

  const [, callee, argument] = /^([^(]*)\((\w+)\)$/.exec(trimmed) ?? [];
  if (argument && isOwnName(callee as string) && INTEGER.test(argument)) {
    return flagFor(readInteger(argument));
  }

  // A value's text comes before a name that looks like it, as `8` does `_8`.
  if (/^(?:0|[1-9]\d*)$/.test(trimmed)) {
    const bits = readInteger(trimmed);
    const flag = resolve(space, bits) as Flagged | undefined;
    if (flag?._bits_ === bits) return flag;
  }
  const member = find(text);
  if (member) return member;

  const [, names, value] = /^<([^:]+): (\d+)>$/.exec(trimmed) ?? [];
  if (!names) return flagFor(readParts(space, text, find, trimmed));
  const bits = readInteger(value as string);
  if (isOwnName(names) || readParts(space, text, find, names) === bits) return flagFor(bits);
  throw fail.disagreement(name, text);
}

/** Reads an array or a set, each item as `parse` does. For anything else it gives `undefined`. */
export function parseList(space: Space, list: unknown, parse: (item: unknown) => unknown): unknown {
  if (isMember(list) || !isArrayOrSet(list)) return undefined;
  const items = [...list];
  if (items.some((item) => isObject(item) && !isMember(item))) return undefined;
  const { name } = space.context;
  return lookup(space, union(items.map((item) => bitsOfPart(name, list, parse(item)))));
}
