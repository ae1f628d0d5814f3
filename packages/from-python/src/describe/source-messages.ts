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
export function causeKey(needs: Needs): string {
  if (needs.kind === 'syntax') return needs.kind;
  return JSON.stringify([needs.kind, needs.kind === 'error' ? needs.error : needs.subject]);
}

/** What is needed, and the remedies but for the last. */
function needed({ kind, subject = '' }: Needs): [what: string, remedy: string] {
  const assume = (option: string): string =>
    `Give it with --assume ${option}, run without --no-import,`;
  switch (kind) {
    case 'settings':
      return subject
        ? [`the Django setting ${subject}`, assume(`'settings.${subject}=JSON'`)]
        : ["Django's settings", IMPORT];
    case 'environment':
      return subject
        ? [`the environment variable ${subject}`, assume(`env.${subject}=TEXT`)]
        : ['the whole environment', IMPORT];
    case 'library':
      return [
        `the library ${subject}`,
        'Run without --no-import where that is installed, give --path its parent folder if it is your own code,',
      ];
    case 'time':
      return [`a statement that ran for over ${subject} s`, 'Raise --timeout if it ends in time,'];
    case 'chance':
      return ['the module random', IMPORT];
    case 'compiled':
      return [`the compiled module ${shownPath(subject)}`, IMPORT];
    default:
      return [`to ${subject}`, IMPORT];
  }
}

/** The cause and the remedies, but for the last. `because` words an exception. */
export function refusal(
  needs: Needs,
  all: string,
  isShared: boolean,
  because: (error: PythonError) => string,
): string {
  const at = needs.place ? shownPlace(needs.place) : '';
  const changer = !isShared && needs.through && shownPlace(needs.through);
  const isElsewhere = changer && changer !== at;
  const through = isElsewhere ? `It matters because ${changer} may change what it reads. ` : '';
  if (needs.kind === 'syntax') {
    return `${all} cannot be read: Python ${needs.python} cannot parse ${at} (${needs.subject})${isShared ? ', for one' : ''}. If that Python is too old for the source, give ${NEWER}. Else mend the file,`;
  }
  if (needs.kind === 'unreadable') {
    return `${all} cannot be read: ${at} does not open (${needs.subject}). Mend it,`;
  }
  if (needs.kind === 'error') {
    const age = OF_AGE.test(needs.error.type)
      ? `If Python ${needs.python} is too old for the source, give ${NEWER}. Else mend it,`
      : 'Mend it,';
    return `${all} cannot be read: ${because(needs.error)}${through}${age} run without --no-import,`;
  }
  const [what, remedy] = needed(needs);
  return `${all} ${isShared ? 'need' : 'needs'} ${what}${at && ` (${at})`}. ${through}${remedy}`;
}

export const unjudged = (names: readonly string[], limit: number): Finding => ({
  level: 'note',
  text: `Taken for no enum, though a base is in a library, which --no-import does not read: ${some(names, limit)}.`,
});
