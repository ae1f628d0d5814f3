// The options under "pyenum" in package.json.

import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { kindOfPath } from '../describe/targets.ts';
import { Refusal } from '../finding.ts';

export interface Settings {
  targets?: string[];
  out?: string;
  python?: string;
  path?: string[];
  exclude?: string[];
  keepGoing?: boolean;
  noImport?: boolean;
  literals?: boolean;
  choices?: boolean;
  assume?: string[];
  byName?: string[];
  fields?: boolean;
  compare?: string[];
  values?: boolean;
  plain?: boolean;
  /** Each as on the command line. The file may have them as an object. */
  name?: string[];
  memberCase?: string;
  timeout?: number;
}

const TYPES: Record<keyof Settings, 'list' | 'string' | 'boolean' | 'number'> = {
  targets: 'list',
  out: 'string',
  python: 'string',
  path: 'list',
  exclude: 'list',
  keepGoing: 'boolean',
  noImport: 'boolean',
  literals: 'boolean',
  choices: 'boolean',
  assume: 'list',
  byName: 'list',
  fields: 'boolean',
  compare: 'list',
  values: 'boolean',
  plain: 'boolean',
  name: 'list',
  memberCase: 'string',
  timeout: 'number',
};

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** What the nearest `package.json` has under `"pyenum"`, and the folder that its paths start from. */
export function readSettings(): { home: string; settings: Settings } {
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
  if (!isObject(given)) {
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
  if (!Object.hasOwn(TYPES, name)) {
    throw new Refusal(`${where} is no option. The options are ${Object.keys(TYPES).join(', ')}.`);
  }
  const type = TYPES[name as keyof Settings];
  const items =
    name === 'name' && isObject(value)
      ? Object.entries(value).map(([key, item]) => typeof item === 'string' && `${key}=${item}`)
      : type === 'list'
        ? [value].flat()
        : [value];
  if (items.every((item) => typeof item === (type === 'list' ? 'string' : type) && item !== '')) {
    return [name, type === 'list' ? items : value];
  }
  if (name === 'name') {
    throw new Refusal(`${where} must be an object such as { "shop.Order.Status": "Stage" }.`);
  }
  throw new Refusal(`${where} must be a ${type === 'list' ? 'list of strings' : type}.`);
}
