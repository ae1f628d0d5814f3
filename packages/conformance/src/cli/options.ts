import { parseArgs } from 'node:util';
import { ENTRY_NAMES, type EntryName } from '../packages.ts';
import { messages, Refusal } from './messages.ts';

/** The command line, checked. */
export interface Options {
  readonly from?: string;
  readonly impl: ReadonlyMap<EntryName, string>;
  readonly filters: readonly string[];
  readonly upstreamOnly: boolean;
  readonly expectFailures?: string;
  readonly junit?: string;
  readonly list: boolean;
  readonly json: boolean;
  readonly help: boolean;
  readonly version: boolean;
}

// Every text option is read as a list, so that a repeat is refused and not silently dropped.
const TEXTS = { type: 'string', multiple: true } as const;
const OPTIONS = {
  from: TEXTS,
  impl: TEXTS,
  filter: TEXTS,
  'upstream-only': { type: 'boolean' },
  'expect-failures': TEXTS,
  junit: TEXTS,
  list: { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** Reads the arguments, or refuses them. */
export function parseOptions(args: string[]): Options {
  const values = read(args);
  for (const [name, given] of Object.entries(values)) {
    if (Array.isArray(given) && given.some((text) => !text.trim())) {
      throw new Refusal(messages.emptyOption(name));
    }
  }
  const single = (name: 'from' | 'expect-failures' | 'junit') => {
    const [first, second] = values[name] ?? [];
    if (second) throw new Refusal(messages.repeatedOption(`--${name}`));
    return first;
  };
  return {
    from: single('from'),
    impl: parseImpl(values.impl ?? []),
    filters: (values.filter ?? []).map((text) => text.trim()),
    upstreamOnly: !!values['upstream-only'],
    expectFailures: single('expect-failures'),
    junit: single('junit'),
    list: !!values.list,
    json: !!values.json,
    help: !!values.help,
    version: !!values.version,
  };
}

function read(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS }).values;
  } catch (error) {
    throw new Refusal(messages.usage((error as Error).message.replace(/\.(\s[\s\S]*)?$/, '')));
  }
}

function parseImpl(pairs: string[]): Map<EntryName, string> {
  const impl = new Map<EntryName, string>();
  for (const pair of pairs) {
    const [, name, source] = /^(?:@pyenum\/)?([^=]+)=(.+)$/.exec(pair) ?? [];
    if (!name || !source) throw new Refusal(messages.badImpl(pair));
    const entry = ENTRY_NAMES.find((known) => known === name);
    if (!entry) throw new Refusal(messages.unknownPackage(name, ENTRY_NAMES));
    if (impl.has(entry)) throw new Refusal(messages.repeatedOption(`--impl ${entry}`));
    impl.set(entry, source);
  }
  return impl;
}

/** The command that runs one case again on the same packages. */
export function rerunCommand({ from, impl, expectFailures }: Options, id: string): string {
  const words = [
    ...(from ? ['--from', from] : []),
    ...[...impl].flatMap(([entry, source]) => ['--impl', `${entry}=${source}`]),
    ...(expectFailures ? ['--expect-failures', expectFailures] : []),
  ];
  const runner = process.versions.pnp ? 'yarn' : 'npx';
  return [runner, 'pyenum-conformance', ...words, '--filter', id].map(shellWord).join(' ');
}

function shellWord(word: string): string {
  if (/^[\w@=:./-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}
