// The names of a list that `--choices` has found or a function has returned, and of its members.

import type { PythonChoice, PythonEntry, PythonEnum } from '../describe/protocol.ts';
import { inPascalCase } from './member-names.ts';

/** `STATUS` for `STATUS_CHOICES`, `status` for `get_status_choices`, and nothing for `CHOICES`. */
const subjectOf = (name: string): string =>
  name.replace(/^_*get_/, '').replace(/(^|_)choices$/i, '');

/**
 * The dotted name that the list would have as a class: `shop.OrderStatus` for both
 * `shop.Order.STATUS_CHOICES` and `shop.OrderStatus.CHOICES`.
 */
export function namingPathOf({ found, module, qualname, name }: PythonEnum): string | undefined {
  if (!found) return undefined;
  const subject = inPascalCase(subjectOf(name));
  const path = module.split('.');
  if (qualname) {
    const classes = qualname.split('.');
    const owner = classes.pop();
    return [...path, ...classes, owner + subject].join('.');
  }
  const own = subject || inPascalCase(path.pop() as string);
  return [...path, own].join('.');
}

/**
 * Finds the constant that names a choice. It is the one that the row is written with, or else the
 * first with that value which belongs to the list: one with the list's prefix, or any beside a plain
 * `CHOICES`. A class often has several lists, whose constants have the same small numbers.
 */
export function constantsOf(list: PythonEnum): (choice: PythonChoice) => PythonEntry | undefined {
  const { entries, written = [] } = list;
  const subject = subjectOf(list.name);
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  const candidates = [
    ...written.flatMap((name) => byName.get(name) ?? []),
    ...entries.filter(({ name }) => !subject || name.startsWith(`${subject}_`)),
  ];
  const byValue = new Map(candidates.reverse().map((each) => [JSON.stringify(each.value), each]));
  return ({ value }) => byValue.get(JSON.stringify(value));
}
