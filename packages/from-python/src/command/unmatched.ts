// Options that have matched nothing, and what was passed over for want of an option.

import type { Description } from '../describe/describe.ts';
import type { PythonEnum } from '../describe/protocol.ts';
import { counted, type Finding, some } from '../finding.ts';
import { isByName } from '../model/by-name.ts';
import { matcherOf } from '../model/glob.ts';
import { isEmptyList } from '../model/lists.ts';
import { isEnum, type Model } from '../model/model.ts';
import type { Options } from './options.ts';

/**
 * An error for each of `--choices`, `--by-name` and `--fields` that has matched nothing. It is only
 * a note if the option may be meant for something that `findings` say was skipped.
 */
export function unmatchedOptions(
  { choices, byName = [], fields }: Options['mustMatch'],
  enums: readonly PythonEnum[],
  model: Model,
  findings: readonly Finding[],
): Finding[] {
  const skipped = findings.flatMap((each) => each.skipped ?? []);
  const unmatched: Finding[] = [];
  const add = (text: string, isExcused = skipped.length > 0): number =>
    unmatched.push({ level: isExcused ? 'note' : 'error', text });
  if (choices && !enums.some((each) => each.found && !isEmptyList(each))) {
    const empty = enums.filter(isEmptyList).map(({ origin }) => origin);
    const seen = empty.length ? ` There are no choices in ${some(empty)}.` : '';
    add(
      `--choices matches no list of choices.${seen} It takes lists that are called CHOICES or end in _CHOICES. Name any other as module:LIST, or drop the option.`,
    );
  }
  for (const pattern of byName.filter((each) => !enums.some(isByName([each])))) {
    add(
      `--by-name ${pattern} matches no enum. ${remedyFor(pattern, enums)}`,
      skipped.some((name) => mayReach(pattern, name)),
    );
  }
  if (fields && !model.declarations.some((each) => isEnum(each) && each.fields.length)) {
    add('--fields matches nothing: no member has an attribute that can be written. Drop it.');
  }
  return unmatched;
}

/** Whether a pattern could match this dotted name, or something inside it. */
function mayReach(pattern: string, name: string): boolean {
  const [start = ''] = pattern.replace(':', '.').split(/[*?[]/);
  if (start.startsWith(`${name}.`) || matcherOf(pattern)(name)) return true;
  return start.length < pattern.length && `${name}.`.startsWith(start);
}

function remedyFor(pattern: string, enums: readonly PythonEnum[]): string {
  const matches = matcherOf(pattern);
  const list = enums.find(({ origin }) => matches(origin));
  if (list) return `${list.origin} is a list, whose members have no names in Python. Drop it.`;
  const alike = enums.filter(isByName([`*.${pattern.split(/[.:]/).at(-1)}`]));
  return alike.length
    ? `Give the dotted name under which it is defined: there is ${some(alike.map(({ origin }) => origin).sort())}.`
    : 'Mend it, or drop it.';
}

/** One note that says how many lists of choices and `Literal` aliases were passed over, or none. */
export function passedOver({ passed, enums }: Description): Finding[] {
  const taken = new Set(enums.map(({ origin }) => origin));
  const countOf = (wanted: string): number =>
    new Set(
      passed
        .filter(({ option }) => option === wanted)
        .flatMap(({ origins }) => origins.filter((origin) => !taken.has(origin))),
    ).size;
  const [lists, aliases] = [countOf('choices'), countOf('literals')];
  const parts = [
    lists && `${counted(lists, 'list')} of choices, which --choices takes`,
    aliases && `${aliases} Literal alias${aliases > 1 ? 'es' : ''}, which --literals takes`,
  ].filter(Boolean);
  return parts.length ? [{ level: 'note', text: `Passed over ${parts.join(', and ')}.` }] : [];
}
