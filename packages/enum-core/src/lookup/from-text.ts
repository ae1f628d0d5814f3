import { compose } from '@pyenum/internal/compose';
import { decimalText, isIntegerText } from '@pyenum/internal/numerals';
import { MAX_TEXT } from '@pyenum/internal/text-limit';
import * as fail from '../messages.ts';
import { cached } from '../registry/registry.ts';
import type { AnyMember } from '../types/member.ts';
import { get, has, hasBigints, lookup, orUndefined, owns, type Searched } from './by-value.ts';
import { fold } from './fold-text.ts';
import { nearest } from './nearest-name.ts';
import { indexDescriptions, indexSpellings } from './text-indexes.ts';

/** `E.parse(text)`. A `quiet` one does not look for the nearest name, as nobody will read it. */
export function parse(within: Searched, text: unknown, quiet?: boolean): unknown {
  const { name, hooks, members } = within;
  if (typeof text !== 'string') {
    return lookup(within, text, () =>
      hooks.parseOther?.(text, (item) => parse(within, item, quiet)),
    );
  }
  if (text.length > MAX_TEXT) throw fail.textTooLong(name);
  const find = (part: string, required?: boolean): AnyMember | undefined => {
    // The looser readings wait until a kind has run out of its own, and so never overrule one.
    const found = [...(bySpelling(within, part) ?? ((required && byHint(within, part)) || []))];
    if (found.length > 1) throw fail.ambiguous(name, part, found);
    if (found[0] || !required) return found[0];
    throw fail.notValid(name, part, quiet ? undefined : nearest(part, members.keys()));
  };
  return hooks.parse?.(text, find) ?? find(text, true);
}

/** `E.tryParse(text)`. */
export function tryParse(within: Searched, text: unknown): unknown {
  return orUndefined(() => parse(within, text, true), within, text);
}

/** The members whose text, value or name this is. The first step that has any decides. */
function bySpelling(within: Searched, text: string): Set<AnyMember> | undefined {
  const [printed, values, names, folded] = cached(within, indexSpellings);
  const trimmed = compose(text.trim());
  const exact =
    printed.get(text) ?? values.get(trimmed) ?? names.get(trimmed) ?? printed.get(trimmed);
  if (exact) return exact;
  const prefix = compose(`${within.name}.`);
  const qualified = fold(trimmed.slice(0, prefix.length)) === fold(prefix);
  const rest = qualified ? trimmed.slice(prefix.length) : '';
  return folded.get(fold(trimmed)) ?? names.get(rest) ?? folded.get(fold(rest));
}

/** The members whose number this is in another notation, or whose label or repr it is. */
function byHint(within: Searched, text: string): Iterable<AnyMember> | undefined {
  const [numbers, exact, folded] = cached(within, indexDescriptions);
  // In an enum without numbers, `02` is text: it may be a postcode.
  const decimal = numbers.size ? decimalText(text) : undefined;
  const found =
    numbers.get(decimal as string) ?? exact.get(compose(text.trim())) ?? folded.get(fold(text));
  if (found) return found;
  if (decimal === null) throw fail.twoNumbers(within.name, text);
  // Last, as a `missing` hook may answer any number with its fallback.
  if (!isIntegerText(decimal)) return undefined;
  const isNarrow = Number.isSafeInteger(+decimal) && !hasBigints(within);
  const value = isNarrow ? +decimal : BigInt(decimal);
  const member = (within.options.missing || has(within, value)) && get(within, value);
  return owns(within.type, member) ? [member] : undefined;
}
