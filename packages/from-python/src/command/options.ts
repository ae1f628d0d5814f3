import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { kindOfPath } from '../describe/targets.ts';
import { Refusal } from '../finding.ts';

export const USAGE = `Usage: pyenum-from-python [target...] [options]

Imports Python code, and writes its enums as TypeScript. The code is run.

Targets:
  shop.models          A module, or a package with its submodules
  billing:Plan         One class
  scripts/kinds.py     A file

Options:
  --out FILE           The TypeScript to write. Without it, standard output
  --check              Write nothing, and list how FILE differs from Python
  --python PATH        The interpreter, its environment's folder, or pyodide. Without it: the
                       active environment, .venv, python3, and then pyodide if it is installed
  --path DIR           Add a folder to sys.path, as the current one is. May be repeated
  --exclude GLOB       Leave out modules, classes or attributes, by dotted name. May be repeated
  --keep-going         Only warn of a module that does not import, or an enum with no counterpart
  --plain              Write objects, union types and label tables that import nothing
  --watch              Run again whenever a Python file changes
  --timeout SECONDS    The longest that one module may take to import. 60 unless given
  --help, --version

Options may also stand in package.json: "pyenum": { "targets": ["shop"], "out": "src/enums.ts" }

Exit code: 0 written, or no drift; 1 drift; 2 it could not, and FILE is untouched.`;

const FLAGS = {
  out: { type: 'string' },
  check: { type: 'boolean' },
  python: { type: 'string' },
  path: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  'keep-going': { type: 'boolean' },
  'no-import': { type: 'boolean' },
  literals: { type: 'boolean' },
  plain: { type: 'boolean' },
  watch: { type: 'boolean' },
  timeout: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

interface Settings {
  targets?: string[];
  out?: string;
  python?: string;
  path?: string[];
  exclude?: string[];
  keepGoing?: boolean;
  noImport?: boolean;
  literals?: boolean;
  plain?: boolean;
  timeout?: number;
}

const SETTINGS: Record<keyof Settings, 'list' | 'string' | 'boolean' | 'number'> = {
  targets: 'list',
  out: 'string',
  python: 'string',
  path: 'list',
  exclude: 'list',
  keepGoing: 'boolean',
  noImport: 'boolean',
  literals: 'boolean',
  plain: 'boolean',
  timeout: 'number',
};

export interface Options {
  readonly targets: readonly string[];
  /** The folder that a target which is a path starts from. */
  readonly base: string;
  readonly out: string | undefined;
  readonly python: string | undefined;
  /** Absolute, in the order in which Python is to search them. */
  readonly paths: readonly string[];
  readonly exclude: readonly string[];
  readonly keepGoing: boolean;
  readonly noImport: boolean;
  readonly literals: boolean;
  readonly plain: boolean;
  readonly check: boolean;
  readonly watch: boolean;
  readonly timeout: number;
}

/** The command line, over what `package.json` says. */
export function readOptions(args: string[]): Options | 'help' | 'version' {
  const { values, positionals } = parse(args);
  if (values.help) return 'help';
  if (values.version) return 'version';
  const { home, settings } = readSettings();
  const fromHome = (path: string): string => resolve(home, path);
  const isPath = /[/\\]|^\./.test(settings.python ?? '');
  const out = values.out ?? (settings.out && fromHome(settings.out));
  const added = values.path?.map((path) => resolve(path)) ?? settings.path?.map(fromHome) ?? [];
  const options: Options = {
    targets: positionals.length ? positionals : (settings.targets ?? []),
    base: positionals.length ? process.cwd() : home,
    out: out === undefined || out === '-' ? undefined : resolve(out),
    python: values.python ?? (isPath ? fromHome(settings.python as string) : settings.python),
    paths: [...new Set([...added, ...(positionals.length ? [] : [home]), process.cwd(), home])],
    exclude: [...(settings.exclude ?? []), ...(values.exclude ?? [])].map((glob) =>
      glob.replace(':', '.'),
    ),
    keepGoing: values['keep-going'] ?? settings.keepGoing ?? false,
    noImport: values['no-import'] ?? settings.noImport ?? false,
    literals: values.literals ?? settings.literals ?? false,
    plain: values.plain ?? settings.plain ?? false,
    check: values.check ?? false,
    watch: values.watch ?? false,
    timeout: Number(values.timeout ?? settings.timeout ?? 60),
  };
  if (!options.targets.length) {
    throw new Refusal(
      'No target is given. Name a module, as in `pyenum-from-python shop.models`, or see --help.',
    );
  }
  if (!(options.timeout > 0)) {
    throw new Refusal(
      `The timeout is '${values.timeout ?? settings.timeout}'. Give seconds, more than 0.`,
    );
  }
  if (!options.out && (options.check || options.watch)) {
    throw new Refusal(`${options.check ? '--check' : '--watch'} needs a file. Name it with --out.`);
  }
  const absent = added.find((folder) => kindOfPath(folder) !== 'folder');
  if (absent) throw new Refusal(`There is no folder ${absent}. Check --path.`);
  return options;
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    const [cause] = (error as Error).message.split(/\.(?:\s|$)/);
    throw new Refusal(`${cause}. See --help.`);
  }
}

/** What the nearest `package.json` has under `"pyenum"`, and the folder that its paths start from. */
function readSettings(): { home: string; settings: Settings } {
  const none = { home: process.cwd(), settings: {} };
  let home = process.cwd();
  while (kindOfPath(join(home, 'package.json')) !== 'file') {
    if (home === dirname(home)) return none;
    home = dirname(home);
  }
  const file = join(home, 'package.json');
  let given: unknown;
  try {
    given = JSON.parse(readFileSync(file, 'utf8').replace(/^\ufeff/, ''))?.pyenum;
  } catch (error) {
    throw new Refusal(`${file} cannot be read: ${(error as Error).message}. Mend it.`);
  }
  if (given === undefined) return none;
  if (typeof given !== 'object' || !given || Array.isArray(given)) {
    throw new Refusal(`"pyenum" in ${file} must be an object, such as { "targets": ["shop"] }.`);
  }
  return {
    home,
    settings: Object.fromEntries(
      Object.entries(given).map(([name, value]) => checked(file, name, value)),
    ),
  };
}

function checked(file: string, written: string, value: unknown): [string, unknown] {
  const name = written.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const where = `"${written}" under "pyenum" in ${file}`;
  if (!Object.hasOwn(SETTINGS, name)) {
    throw new Refusal(
      `${where} is no option. The options are ${Object.keys(SETTINGS).join(', ')}.`,
    );
  }
  const type = SETTINGS[name as keyof Settings];
  const items = type === 'list' ? [value].flat() : [value];
  if (items.every((item) => typeof item === (type === 'list' ? 'string' : type) && item !== '')) {
    return [name, type === 'list' ? items : value];
  }
  throw new Refusal(`${where} must be a ${type === 'list' ? 'list of strings' : type}.`);
}
