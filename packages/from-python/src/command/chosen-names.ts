// The export names that `--name` chooses.

import { type Finding, Refusal, some } from '../finding.ts';
import type { Form } from '../model/model.ts';
import { isIdentifier, isTakenInFiles } from '../model/reserved-names.ts';

/** From each `DOTTED=Export`, the export by the dotted name. */
export function readNames(given: readonly string[], form: Form): Map<string, string> {
  const names = new Map<string, string>();
  for (const text of given) {
    const [dotted, name, ...rest] = text.split('=').map((part) => part.trim());
    if (!dotted || !name || rest.length) {
      throw new Refusal(`--name '${text}' is not understood. Write it as shop.Order.Status=Stage.`);
    }
    if (!isIdentifier(name) || isTakenInFiles(name, form)) {
      const why = isIdentifier(name) ? 'is taken in TypeScript' : 'is no JavaScript name';
      throw new Refusal(`${dotted} cannot be named '${name}', which ${why}. Give another --name.`);
    }
    const origin = dotted.replace(':', '.');
    if ((names.get(origin) ?? name) !== name) {
      throw new Refusal(
        `${origin} is named both ${names.get(origin)} and ${name}. Drop one --name.`,
      );
    }
    names.set(origin, name);
  }
  return names;
}

/** A name for nothing is an error: its enum may have moved, and would be exported as another. */
export function unmatchedNames(
  wanted: readonly string[],
  origins: ReadonlySet<string>,
  isSkipped: (origin: string) => boolean,
): Finding[] {
  const unmatched = wanted.filter((each) => !origins.has(each) && !isSkipped(each));
  return unmatched.map((each) => unmatchedName(each, origins));
}

function unmatchedName(dotted: string, origins: ReadonlySet<string>): Finding {
  const end = `.${dotted.split('.').at(-1)}`;
  const alike = [...origins].filter((origin) => origin.endsWith(end)).sort();
  const remedy = alike.length
    ? `Give the dotted name under which it is defined: there is ${some(alike)}.`
    : 'Mend it, or drop it.';
  return { level: 'error', text: `--name ${dotted} matches no enum. ${remedy}` };
}
