import { repr } from '@pyenum/builtins';
import { compose } from '@pyenum/internal/compose';
import * as fail from '../messages.ts';
import { cached, type Tables } from '../registry/registry.ts';
import type { AnyMember } from '../types/member.ts';
import { lookup, orUndefined, type Searched } from './by-value.ts';
import { fold } from './fold-text.ts';
import { nearest } from './nearest-name.ts';

const MAX_TEXT = 1_000_000;

/** Members by a text that several of them may share. */
type TextIndex = Map<string, Set<AnyMember>>;

/** `E.parse(text)`. A `quiet` one does not look for the nearest name, as nobody will read it. */
export function parse(within: Searched, text: unknown, quiet?: boolean): unknown {
  if (typeof text !== 'string') return lookup(within, text);
  const { name, hooks, members } = within;
  if (text.length > MAX_TEXT) throw fail.textTooLong(name);
  const find = (part: string, required?: boolean): AnyMember | undefined => {
    const [member, ...others] = candidates(within, part) ?? [];
    if (others.length) throw fail.ambiguous(name, part, [member, ...others]);
    if (member || !required) return member;
    throw fail.notValid(name, part, quiet ? undefined : nearest(part, members.keys()));
  };
  return hooks.parse?.(text, find) ?? find(text, true);
}

/** `E.tryParse(text)`. */
export function tryParse(within: Searched, text: unknown): unknown {
  return orUndefined(() => parse(within, text, true), within, text);
}

/** The matches of the first step that has any. */
function candidates(within: Searched, text: string): Set<AnyMember> | undefined {
  const { printed, values, names, folded } = cached(within, buildIndexes);
  const trimmed = compose(text.trim());
  const exact =
    printed.get(text) ?? values.get(trimmed) ?? names.get(trimmed) ?? printed.get(trimmed);
  if (exact) return exact;
  const prefix = compose(`${within.name}.`);
  const qualified = fold(trimmed.slice(0, prefix.length)) === fold(prefix);
  const rest = qualified ? trimmed.slice(prefix.length) : '';
  return folded.get(fold(trimmed)) ?? names.get(rest) ?? folded.get(fold(rest));
}

function buildIndexes({ members, byValue }: Tables) {
  const printed: TextIndex = new Map();
  const values: TextIndex = new Map();
  const names: TextIndex = new Map();
  const folded: TextIndex = new Map();
  const fileValue = (value: unknown, member: AnyMember): void => {
    if (typeof value === 'string') file(folded, fold(value), member);
    file(values, compose(typeof value === 'string' ? value : repr(value)), member);
  };
  for (const [name, member] of members) {
    file(printed, String(member), member);
    file(names, compose(name), member);
    file(folded, fold(name), member);
    fileValue(member.value, member);
  }
  for (const [value, member] of byValue.entries()) fileValue(value, member);
  // Blank text, or a row of hyphens, is not a loose spelling of anything.
  folded.delete('');
  return { printed, values, names, folded };
}

function file(index: TextIndex, text: string, member: AnyMember): void {
  index.set(text, (index.get(text) ?? new Set<AnyMember>()).add(member));
}
