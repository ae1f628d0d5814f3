import { type AnyMember, isMember, type KindHooks, repr, staticsOf } from '@pyenum/enum-core';
import { isArrayOrSet, isObject } from '@pyenum/internal/objects';
import { join } from '@pyenum/internal/text/flag-parts';
import type { FlagTable } from '@pyenum/internal/text/flag-table';
import { readFlag } from '@pyenum/internal/text/read-flag';
import { Refusal } from '@pyenum/internal/text/refusal';
import { lookup, resolve } from '../combinations/from-integer.ts';
import type { Flagged, Space } from '../combinations/space.ts';
import { isTooWide } from '../integers/arithmetic.ts';
import * as fail from '../messages.ts';

/** The standard reading of one name or value, as the `parse` hook is handed it. */
export type Find = Parameters<NonNullable<KindHooks['parse']>>[1];

/** Reads what a flag prints as, and names, labels and integers, alone or joined. */
export function parseText(space: Space, text: string, find: Find): unknown {
  const { name } = space.context;
  const table: FlagTable<AnyMember> = {
    name,
    repr,
    mask: space.mask,
    named: (key) => staticsOf(space.context.type).members.get(key),
    find(part, reach) {
      try {
        return find(part, reach);
      } catch {
        // Ambiguous, but the text may have another reading. If not, it throws again below.
        return new Refusal(part.trim());
      }
    },
    isValue: (bits) => (resolve(space, bits) as Flagged | undefined)?._bits_ === bits,
  };
  const reading = readFlag(table, text);
  if (reading instanceof Refusal) {
    if (!reading.cause) find(reading.text as string, true);
    throw fail.refusedText(table, reading);
  }
  if (typeof reading !== 'bigint') return reading;
  if (isTooWide(reading)) throw fail.tooWide(name);
  return lookup(space, reading, find.view);
}

/** Reads an array or a set, each item as `parse` does. For anything else it gives `undefined`. */
export function parseList(space: Space, list: unknown, parse: (item: unknown) => unknown): unknown {
  if (isMember(list) || !isArrayOrSet(list)) return undefined;
  for (const item of list) if (isObject(item) && !isMember(item)) return undefined;
  const subject = { name: space.context.name, repr };
  const bits = join(subject, list, list, parse as (item: unknown) => AnyMember);
  if (bits instanceof Refusal) throw fail.refusedText(subject, bits);
  return lookup(space, bits);
}
