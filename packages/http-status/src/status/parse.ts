import type { EnumStatics } from '@pyenum/enum-core';
import { compose } from '@pyenum/internal/compose';
import * as fail from '../messages.ts';
import type { Status } from './member.ts';
import { OLDER_PHRASES } from './phrases.ts';

/** The statics of an enum of statuses. */
export type Statuses = EnumStatics<Status>;

/** A phrase without its letter case, spaces, hyphens, underscores and apostrophes. */
const fold = (text: string): string =>
  compose(text.toLowerCase().toUpperCase()).replace(/[\s_'\u2019\u2010\u2011-]/g, '');

/** The statuses that have this phrase: exactly, else loosely, else as an older one. */
function withPhrase(statuses: Status[], text: string): Status[] {
  const wanted = fold(text);
  // Blank text is nobody's phrase, though a phrase may be empty.
  if (!wanted) return [];
  const exact = text.trim();
  const isWanted = (phrase: string): boolean => fold(phrase) === wanted;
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

/** Reads what any enum's `parse` reads, then a phrase, then a code followed by its phrase or name. */
export function parseStatus(
  statuses: Statuses,
  text: string,
  find: (text: string) => unknown,
): unknown {
  const found = find(text) ?? findPhrase(statuses, text);
  if (found) return found;
  const [, code, words = ''] = /^\s*(\d{3})[\s:-]+([^\s:-].*)/s.exec(text) ?? [];
  const status = statuses.get(Number(code));
  if (!status || withPhrase([status], words).length || find(words) === status) return status;
  throw fail.otherPhrase(statuses.name, text, status);
}
