import { mustBe } from '../messages.ts';
import type { Options, Source, StrEnum } from '../types/definition.ts';
import { publish, readOptions, tabulate } from './define.ts';
import { type Kind, readSource } from './read-source.ts';

export const STRINGS: Kind = {
  entries: Object.entries,
  generate: (name) => name.toLowerCase(),
  check(value, subject) {
    if (typeof value !== 'string') throw mustBe(subject, 'a string', value);
    return value;
  },
};

/**
 * An enum whose members are strings. A bare name's value is the name in lower case.
 *
 * @example
 * const Status = strEnum('Status', 'DRAFT IN_REVIEW'); // { DRAFT: 'draft', IN_REVIEW: 'in_review' }
 * type Status = ValueOf<typeof Status>; // 'draft' | 'in_review'
 */
export function strEnum<const From extends Source<string>>(
  name: string,
  source: From,
  options?: Options<From>,
): StrEnum<From> {
  const { labels } = readOptions(name, options, ['labels']);
  return publish(tabulate(name, readSource(name, source, STRINGS), labels));
}
