import { excludeOption, type Finding, shownPath, some } from '../finding.ts';
import type { Ending } from './attempt.ts';
import { OLDEST_PYTHON, type PythonError, type PythonProblem, type Step } from './protocol.ts';
import { refusal, shownPlace } from './source-messages.ts';

const LONGEST_ERROR = 20_000;

function cause({ type, text, place }: PythonError): string {
  const file = place?.[0].replace(/^.*[/\\]site-packages[/\\]/, '') ?? '';
  const at = place ? ` (${shownPlace([file, place[1]])})` : '';
  if (type === 'ReadsInput') return `it reads standard input${at}`;
  if (type === 'SystemExit') return `it exits${text && ` with ${text}`}${at}`;
  const whole = text.trim().replaceAll('\r\n', '\n').slice(0, LONGEST_ERROR);
  if (whole.includes('\n')) return `${type}${at}: ${whole}\n`;
  return `${type}${whole && `: ${whole.replace(/\.$/, '')}`}${at}`;
}

/** A cause, ready for the sentence after it. One of several lines ends with a line break. */
const because = (error: PythonError): string => `${cause(error)}. `.replace(/\n\. $/, '\n');

const orSkip = (name: string): string => `or skip it with ${excludeOption(name)}.`;

const NO_IMPORT = 'read the source alone with --no-import';

function importRemedy(error: PythonError): string {
  if (error.missing) return `Install that, ${NO_IMPORT}, use another --python or --path,`;
  if (!['ReadsInput', 'SystemExit'].includes(error.type)) return 'Mend it,';
  return 'Put that code under `if __name__ == "__main__":`,';
}

/** `names` are all that have this same problem, of which at most `limit` are shown. */
export function findingOf(
  problem: PythonProblem,
  python: string,
  names: readonly string[],
  limit: number,
): Finding {
  const { name } = problem;
  const error = (text: string): Finding => ({ level: 'error', text });
  const isShared = names.length > 1;
  const all = some(names, limit);
  const skip = isShared ? 'or leave them out with --keep-going or --exclude.' : orSkip(name);
  switch (problem.cause) {
    case 'import':
      return {
        level: 'gap',
        text: `${name} does not import${isShared ? `, like ${some(names.slice(1), limit - 1)}` : ''}: ${because(problem.error)}${importRemedy(problem.error)} ${skip}`,
      };
    case 'describe':
      return {
        level: 'gap',
        text: `${all} cannot be read: ${because(problem.error)}Mend it, ${skip}`,
      };
    case 'needs': {
      const { needs, attribute } = problem;
      if (!attribute)
        return { level: 'gap', text: `${refusal(needs, all, isShared, because)} ${skip}` };
      const cause = refusal(needs, `The attribute ${attribute} of ${all}`, false, because);
      const option = isShared
        ? `--exclude '*.${attribute}'`
        : excludeOption(`${name}.${attribute}`);
      return { level: 'gap', text: `${cause} or skip the attribute with ${option}.` };
    }
    case 'no-module':
      return error(
        `${python} finds no module ${name}. Check the name, add its folder with --path, or choose another interpreter with --python. A class is written module:Class.`,
      );
    case 'django':
      return error(
        `Django does not start${name && ` with the settings ${name}`}: ${because(problem.error)}Set DJANGO_SETTINGS_MODULE to settings that load, and add their folder with --path, or ${NO_IMPORT}.`,
      );
    case 'shadowed':
      return error(
        `${name} cannot be imported, as ${problem.module} is already ${problem.file ? shownPath(problem.file) : 'built in'}. Rename it, or name it as a module from the folder above.`,
      );
    case 'no-class': {
      const known = problem.enums.length ? some(problem.enums) : 'none';
      return error(`There is no class ${name}. Name one of the module's enums; it has ${known}.`);
    }
    case 'no-enums': {
      if (problem.excluded)
        return error(`All of ${name} is excluded. Drop it, or narrow --exclude.`);
      if (/:[\p{XIDC}.]+$/u.test(name)) {
        return error(
          `${name} is not an enum with members, and holds none. Name one that is, a Literal alias, or a list of (value, label) pairs. A class that holds such a list counts with --choices.`,
        );
      }
      const remedy = problem.enums.length
        ? `It only imports ${some(problem.enums)}: name one as ${name}:${problem.enums[0]}, or name the module that defines it.`
        : 'Name a module that does. Literal aliases count with --literals, and lists of choices with --choices.';
      const file =
        problem.file && shownPath(problem.file) !== name ? ` (${shownPath(problem.file)})` : '';
      return error(`${name}${file} defines no enum with members. ${remedy}`);
    }
  }
}

function lastWords({ output }: Ending): string {
  const line = output.trim().split('\n').at(-1)?.trim();
  return line ? ` Its last output was: ${line.slice(0, 300)}\n` : ' ';
}

/** Python ended or hung in the middle of a step. */
export function interrupted({ verb, name }: Step, ending: Ending, seconds: number): Finding {
  const doing = {
    import: `importing ${name}`,
    describe: `reading ${name}`,
    'set up': 'setting Django up',
  };
  const isHang = ending.how !== 'ended';
  const what = isHang
    ? `did not finish ${doing[verb]} in ${seconds} s`
    : `ended (${ending.status}) while ${doing[verb]}`;
  const remedy = isHang ? 'Mend it, raise --timeout,' : 'Mend it,';
  const last = verb === 'set up' ? 'or set another DJANGO_SETTINGS_MODULE.' : orSkip(name);
  return {
    level: verb === 'set up' ? 'error' : 'gap',
    text: `Python ${what}.${lastWords(ending)}${remedy} ${last}`,
    skipped: [name],
  };
}

const CHOOSE = `Give --python a Python ${OLDEST_PYTHON.join('.')} or later.`;

export const tooOld = (python: string, version: string): string =>
  `${python} is Python ${version}, which is too old. ${CHOOSE}`;

export function notStarted(python: string, ending: Ending): string {
  if (ending.how === 'unstarted')
    return `${python} cannot be run (${ending.error.code}). ${CHOOSE}`;
  const how = ending.how === 'ended' ? `ended (${ending.status})` : 'hung';
  return `${python} ${how} before it had done any work.${lastWords(ending)}${CHOOSE}`;
}

export const djangoSettings = (settings: string | null): Finding => ({
  level: 'note',
  text: settings
    ? `Django ran with the settings that manage.py names, ${settings}.`
    : 'Django ran with its default settings. If an enum depends on yours, set DJANGO_SETTINGS_MODULE.',
});

export const unusedPattern = (pattern: string): Finding => ({
  level: 'note',
  text: `--exclude ${pattern} matches no module, class or attribute.`,
});
