import { simplify } from '@pyenum/internal/hash';
import { nearest } from '@pyenum/internal/text/nearest-name';
import { type Reach, readMember } from '@pyenum/internal/text/read-member';
import { Refusal } from '@pyenum/internal/text/refusal';
import { MAX_TEXT } from '@pyenum/internal/text-limit';
import * as fail from '../messages.ts';
import { cached } from '../registry/registry.ts';
import type { AnyEnum } from '../types/any-enum.ts';
import type { AnyMember } from '../types/member.ts';
import { has, lookup, orUndefined, type Searched } from './by-value.ts';
import { textTable } from './text-table.ts';

/** `E.parse(text)`. A `quiet` one does not look for the nearest name, as nobody will read it. */
export function parse(within: Searched, text: unknown, quiet?: boolean, view?: AnyEnum): unknown {
  const { name, hooks, members } = within;
  if (typeof text !== 'string') {
    const value = simplify(text);
    // The call takes a negative number for a flag's complement. Here it counts as its text does.
    if (hooks.inSchema?.(value) === false && has(within, value)) return parse(within, `${value}`);
    return lookup(within, text, () =>
      hooks.parseOther?.(text, (item) => parse(within, item, quiet)),
    );
  }
  if (text.length > MAX_TEXT) throw fail.textTooLong(name);
  const table = cached(within, textTable);
  const find = (part: string, reach?: Reach): AnyMember | undefined => {
    const found = readMember(table, part, reach);
    if (found instanceof Refusal) throw fail.refusedText(table, found);
    if (found || reach !== true) return found;
    throw fail.notValid(name, part, quiet ? undefined : nearest(part, members.keys()));
  };
  if (view) find.view = view;
  return hooks.parse?.(text, find) ?? find(text, true);
}

/** `E.tryParse(text)`. */
export function tryParse(within: Searched, text: unknown): unknown {
  return orUndefined(() => parse(within, text, true), within, text);
}
