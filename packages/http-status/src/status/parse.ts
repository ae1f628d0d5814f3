import type { EnumStatics } from '@pyenum/enum-core';
import { fold } from '@pyenum/internal/text/fold';
import * as fail from '../messages.ts';
import type { Status } from './member.ts';
import { OLDER_PHRASES } from './phrases.ts';

/** The statics of an enum of statuses. */
export type Statuses = EnumStatics<Status>;

/** A phrase as any text is folded, and without its apostrophes and brackets. */
const foldPhrase = (text: string): string => fold(text.replace(/['()\u2019]/g, ''));

/** The statuses that have this phrase: exactly, else loosely, else as an older one. */
function withPhrase(statuses: Status[], text: string): Status[] {
  const wanted = foldPhrase(text);
  // Blank text is nobody's phrase, though a phrase may be empty.
  if (!wanted) return [];
  const exact = text.trim();
  const isWanted = (phrase: string): boolean => foldPhrase(phrase) === wanted;
  const steps: ((status: Status) => unknown)[] = [
    ({ phrase }) => phrase === exact,
    ({ phrase }) => isWanted(phrase),
    ({ value }) => OLDER_PHRASES[value]?.some(isWanted),
  ];
  const step = steps.find((matches) => statuses.some(matches));
  return step ? statuses.filter(step) : [];
}

/** The one status that has this phrase, if any has. */
export function findPhrase(statuses: Statuses, text: string): Status | undefined {
  const found = withPhrase([...statuses], text);
  if (found.length > 1) throw fail.ambiguous(statuses.name, text, found);
  return found[0];
}

// Logs, clients and frameworks lead with `HTTP/1.1`, `HTTP Error`, `Status:` or `status.HTTP_`.
const CODE_FIRST =
  /^(?:(?:http(?:\/\d(?:\.\d)?\s)?|error|status\.?)[\s_:]*){0,3}(?<code>\d{3})(?:[\s_:-]+(?<words>[^\s_:-].*))?$/is;
const CODE_LAST = /^(?<words>.*)\((?<code>\d{3})\)$/s;

/** Reads what any enum's `parse` reads, then a phrase, then a code beside its phrase or name. */
export function parseStatus(
  statuses: Statuses,
  text: string,
  find: (text: string) => unknown,
): unknown {
  const found = find(text) ?? findPhrase(statuses, text);
  if (found) return found;
  const trimmed = text.trim();
  const { code, words = '' } = (CODE_FIRST.exec(trimmed) ?? CODE_LAST.exec(trimmed))?.groups ?? {};
  const status = statuses.get(Number(code));
  if (!status || !words || withPhrase([status], words).length || find(words) === status)
    return status;
  throw fail.otherPhrase(statuses.name, text, status);
}
