import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { kindOfPath } from '../describe/targets.ts';
import { Refusal } from '../finding.ts';
import type { Form, Style } from '../model/model.ts';
import { readNames } from './chosen-names.ts';
import { readSettings, type Settings } from './settings.ts';

const FLAGS = {
  out: { type: 'string' },
  check: { type: 'boolean' },
  python: { type: 'string' },
  path: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  'keep-going': { type: 'boolean' },
  'no-import': { type: 'boolean' },
  literals: { type: 'boolean' },
  choices: { type: 'boolean' },
  assume: { type: 'string', multiple: true },
  'by-name': { type: 'string', multiple: true },
  fields: { type: 'boolean' },
  compare: { type: 'string', multiple: true },
  values: { type: 'boolean' },
  plain: { type: 'boolean' },
  name: { type: 'string', multiple: true },
  'member-case': { type: 'string' },
  watch: { type: 'boolean' },
  timeout: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export interface Options extends Style {
  readonly targets: readonly string[];
  /** The folder that a target which is a path starts from. */
  readonly base: string;
  readonly out: string | undefined;
  readonly python: string | undefined;
  /** Absolute, in the order in which Python is to search them. */
  readonly paths: readonly string[];
  /** Those of them that `--path` gives. */
  readonly added: readonly string[];
  readonly exclude: readonly string[];
  readonly keepGoing: boolean;
  readonly noImport: boolean;
  readonly literals: boolean;
  readonly choices: boolean;
  /** Each as it was typed: `settings.NAME=JSON` or `env.NAME=TEXT`. A later one wins. */
  readonly assume: readonly string[];
  readonly byName: readonly string[];
  readonly fields: boolean;
  /** The absolute paths of hand-written TypeScript to compare with Python. */
  readonly compare: readonly string[];
  readonly names: ReadonlyMap<string, string>;
  /** The dotted names that must be found. Those of package.json need not be, among other targets. */
  readonly namesToFind: readonly string[];
  /** The options that must match something. Again, those of package.json may not have to. */
  readonly mustMatch: Pick<Settings, 'choices' | 'byName' | 'fields'>;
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
  // package.json may ask both to write and to compare. `--compare` and `--out -` each choose one.
  const onlyCompares = values.compare !== undefined && !values.check;
  const out = values.out ?? (onlyCompares ? undefined : settings.out && fromHome(settings.out));
  const copies = values.out === '-' ? [] : settings.compare;
  const added = values.path?.map((path) => resolve(path)) ?? settings.path?.map(fromHome) ?? [];
  const form = formOf(values) ?? formOf(settings) ?? 'objects';
  const given = readNames(values.name ?? [], form);
  const names = new Map([...readNames(settings.name ?? [], form), ...given]);
  const memberCase = values['member-case'] ?? settings.memberCase;
  if (memberCase !== undefined && memberCase !== 'pascal') {
    throw new Refusal(`--member-case is '${memberCase}'. The one that it knows is pascal.`);
  }
  const binding: Settings = positionals.length ? {} : settings;
  const options: Options = {
    targets: positionals.length ? positionals : (settings.targets ?? []),
    base: positionals.length ? process.cwd() : home,
    out: out === undefined || out === '-' ? undefined : resolve(out),
    python: values.python ?? (isPath ? fromHome(settings.python as string) : settings.python),
    paths: [...new Set([...added, ...(positionals.length ? [] : [home]), process.cwd(), home])],
    added,
    exclude: [...(settings.exclude ?? []), ...(values.exclude ?? [])].map((glob) =>
      glob.replace(':', '.'),
    ),
    keepGoing: values['keep-going'] ?? settings.keepGoing ?? false,
    noImport: values['no-import'] ?? settings.noImport ?? false,
    literals: values.literals ?? settings.literals ?? false,
    choices: values.choices ?? settings.choices ?? false,
    assume: [...(settings.assume ?? []), ...(values.assume ?? [])],
    byName: [...(settings.byName ?? []), ...(values['by-name'] ?? [])],
    fields: values.fields ?? settings.fields ?? false,
    compare: values.compare?.map((path) => resolve(path)) ?? copies?.map(fromHome) ?? [],
    form,
    names,
    namesToFind: [...(positionals.length ? given : names).keys()],
    mustMatch: {
      choices: values.choices ?? binding.choices,
      byName: [...(binding.byName ?? []), ...(values['by-name'] ?? [])],
      fields: values.fields ?? binding.fields,
    },
    memberCase,
    check: values.check ?? false,
    watch: values.watch ?? false,
    timeout: Number(values.timeout ?? settings.timeout ?? 60),
  };
  if (!options.targets.length) {
    throw new Refusal(
      'No target is given. Name a module, as in `pyenum-from-python shop.models`, or see --help.',
    );
  }
  if (options.fields && form === 'objects') {
    throw new Refusal(
      '--fields needs --values or --plain. Object enums have their fields already.',
    );
  }
  if (!(options.timeout > 0)) {
    throw new Refusal(
      `The timeout is '${values.timeout ?? settings.timeout}'. Give seconds, more than 0.`,
    );
  }
  if (values.compare?.includes('')) throw new Refusal('--compare is empty. Give it a path.');
  if (values.compare && (values.out === '-' || (values.out !== undefined && !options.check))) {
    throw new Refusal('--compare writes nothing. Drop --out, or add --check to check a file too.');
  }
  if (!options.out && !options.compare.length && (options.check || options.watch)) {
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

function formOf({ values, plain }: { values?: boolean; plain?: boolean }): Form | undefined {
  if (values && plain) throw new Refusal('--values and --plain exclude each other. Choose one.');
  return values ? 'values' : plain ? 'plain' : undefined;
}
