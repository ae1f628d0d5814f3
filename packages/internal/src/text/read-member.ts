import { compose } from '../compose.ts';
import { decimalText } from '../numerals.ts';
import { fold } from './fold.ts';
import { exactIndex, looseIndex } from './indexes.ts';
import { quote, Refusal } from './refusal.ts';
import type { Table } from './table.ts';

/** What is read: names and values; with `true`, also labels, reprs and numbers; or labels alone. */
export type Reach = boolean | 'label' | undefined;

/**
 * The member that a text stands for, a refusal if it is ambiguous, or else `undefined`. An exact
 * value decides, and then an exact name. Past those, every reading must agree on one member.
 */
export function readMember<Member extends object>(
  table: Table<Member>,
  text: string,
  reach?: Reach,
): Member | Refusal | undefined {
  const only = (...readings: (Set<Member> | undefined)[]): Member | Refusal | undefined => {
    const found = new Set<Member>();
    for (const reading of readings) for (const member of reading ?? []) found.add(member);
    if (found.size < 2) return [...found][0];
    return new Refusal(text, `it matches ${quote(table, [...found])}`, true);
  };
  const [values, names, printed, numbers] = exactIndex(table).maps;
  const exact = reach !== 'label' && (values.get(text) ?? names.get(text));
  if (exact) return only(exact, values.get(text) ?? printed.get(text));

  const { maps, signed } = looseIndex(table);
  const [labels, looseLabels, spellings] = maps;
  const trimmed = compose(text.trim());
  const forms = [text, text.trim(), trimmed, compose(trimmed, 'NFD')];
  for (const form of forms) {
    const found = reach !== 'label' && (values.get(form) ?? names.get(form) ?? printed.get(form));
    if (found) return only(found, labels.get(text));
  }

  const key = fold(trimmed, signed);
  const labelled = forms.map((form) => labels.get(form)).find(Boolean) ?? looseLabels.get(key);
  if (reach === 'label') return only(labelled);
  const prefix = compose(`${table.name}.`);
  const isQualified = fold(trimmed.slice(0, prefix.length)) === fold(prefix);
  const rest = isQualified ? trimmed.slice(prefix.length) : '';
  const spelt = spellings.get(key) ?? names.get(rest) ?? spellings.get(fold(rest, signed));
  if (!spelt && !reach) return undefined;
  // In an enum without numbers, `02` is text: it may be a postcode.
  const decimal = numbers.size ? decimalText(text) : undefined;
  return (
    only(spelt, labelled, numbers.get(decimal as string)) ??
    (decimal === null
      ? new Refusal(text, 'it has thousands or decimals', true)
      : // Last, as a `missing` hook may answer any number with its fallback.
        table.other?.(decimal))
  );
}
