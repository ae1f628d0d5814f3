import type { Source, StrEnumType } from '../types/definition.ts';
import type { Options } from '../types/options.ts';
import { checkString, publish, readOptions, tabulate } from './define.ts';
import { type Kind, readSource } from './read-source.ts';

export const STRINGS: Kind = [checkString, (name) => name.toLowerCase(), Object.entries];

/**
 * An enum whose members are strings. A bare name's value is the name in lower case.
 *
 * @example
 * const Status = strEnum('Status', 'DRAFT IN_REVIEW'); // { DRAFT: 'draft', IN_REVIEW: 'in_review' }
 * type Status = ValueOf<typeof Status>; // 'draft' | 'in_review'
 */
// @__NO_SIDE_EFFECTS__
export function strEnum<const From extends Source<From, string>>(
  name: string,
  source: From,
  options?: Options<StrEnumType<From>>,
): StrEnumType<From> {
  const { labels } = readOptions(name, options, ['labels']);
  return publish(tabulate(name, readSource(name, source, STRINGS), labels));
}
