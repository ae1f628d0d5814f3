// What `--no-import` says of an enum that it cannot work out from source.

import { type Finding, shownPath, some } from '../finding.ts';
import type { Needs, Place, PythonError } from './protocol.ts';

export const shownPlace = ([file, line]: Place): string =>
  shownPath(file) + (line ? `:${line}` : '');

const IMPORT = 'Run without --no-import,';
const NEWER = '--python a newer one, or `--python pyodide` after `npm install --save-dev pyodide`';
/** What code for a newer Python raises in an older one. */
const OF_AGE = /^(Import|ModuleNotFound|Attribute|Name|Type)Error$/;

/** Enums for which this is equal are named in one message. An old Python stops at many files. */
export const causeKey = (needs: Needs): string =>
  needs.kind === 'syntax' ? needs.kind : JSON.stringify(needs);

function needed({ kind, subject }: Needs): string | undefined {
  const texts: Partial<Record<Needs['kind'], string>> = {
    library: `the library ${subject}`,
    settings: "Django's settings",
    environment: subject ? `the environment variable ${subject}` : 'the environment',
    effect: `to ${subject}`,
    chance: 'the module random',
    compiled: `the compiled module ${subject}`,
    changed: `a change that another module or class makes to ${subject}`,
    order: `${subject} as it is before other statements change it`,
    circle: `the order in which modules import each other${subject && `, for ${subject}`}`,
    listing: `every name in ${subject}`,
    subclasses: 'every subclass of a class',
  };
  return texts[kind];
}

/** The cause and the remedies, but for the last. `because` words an exception. */
export function refusal(
  needs: Needs,
  names: readonly string[],
  because: (error: PythonError) => string,
): string {
  const all = names.join(', ');
  const at = needs.place ? shownPlace(needs.place) : '';
  const [changed, place] = needs.changing ?? [];
  const through = place ? ` It matters because ${shownPlace(place)} may change ${changed}.` : '';
  if (needs.kind === 'syntax') {
    return `${all} cannot be read: Python ${needs.python} cannot parse ${at} (${needs.subject})${names.length > 1 ? ', for one' : ''}. If that Python is too old for the source, give ${NEWER}. Else mend the file,`;
  }
  if (needs.kind === 'unreadable') {
    return `${all} cannot be read: ${at} does not open (${needs.subject}). Mend it,`;
  }
  if (needs.kind === 'error') {
    const age = OF_AGE.test(needs.error.type)
      ? `If Python ${needs.python} is too old for the source, give ${NEWER}. Else mend it,`
      : 'Mend it,';
    return `${all} cannot be read: ${because(needs.error)}${through && `${through.trim()} `}${age} run without --no-import,`;
  }
  const verb = names.length > 1 ? 'need' : 'needs';
  const path = needs.kind === 'library' ? " give --path the folder of the library's source," : '';
  return `${all} ${verb} ${needed(needs)}${at && ` (${at})`}.${through} ${IMPORT}${path}`;
}

export const unjudged = (names: readonly string[]): Finding => ({
  level: 'note',
  text: `Taken for no enum, though a base is in a library, which --no-import does not read: ${some(names)}.`,
});
