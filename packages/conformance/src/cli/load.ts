import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Packages } from '../index.ts';
import { type EntryName, PACKAGE_NAMES } from '../packages.ts';
import { inProject, installed, isFolder, type Location, replacement } from './locate.ts';
import { causeOf, messages, Refusal } from './messages.ts';
import type { Options } from './options.ts';
import { addRoute, installResolver } from './resolver.ts';

/** The modules under test, and the file that each came from. */
export interface Loaded {
  readonly packages: Packages;
  readonly files: ReadonlyMap<EntryName, string>;
}

type Locations = Map<EntryName, Location | undefined>;

const VENDORS = 'http-status/vendors';

/** Finds and imports the packages, each before its dependents. */
export async function load({ from = '.', impl }: Options): Promise<Loaded> {
  const root = resolve(from);
  if (!isFolder(root)) throw new Refusal(messages.notAFolder(root));
  installResolver();
  const replaced: Locations = new Map(
    [...impl].map(([entry, source]) => [entry, replacement(root, entry, source)]),
  );
  const originals = findOriginals(root, replaced);

  const packages: { [Name in EntryName]?: object } = {};
  const files = new Map<EntryName, string>();
  const add = async (entry: EntryName, url: string) => {
    files.set(entry, fileURLToPath(url));
    packages[entry] = await importEntry(entry, url);
  };

  for (const name of PACKAGE_NAMES) {
    const [original, substitute] = [originals.get(name), replaced.get(name)];
    const route = (url: string, always: boolean) => {
      for (const specifier of new Set([`@pyenum/${name}`, original?.workspaceName])) {
        if (specifier) addRoute({ specifier, url, always });
      }
    };
    // A replacement takes over the name only once it has loaded, so it can wrap the original.
    if (original) route(original.url, !!original.workspaceName);
    const location = substitute ?? original;
    if (location) await add(name, location.url);
    if (substitute) route(substitute.url, true);
  }

  const http = [replaced.get('http-status'), originals.get('http-status')].find(
    (at) => at?.subpath,
  );
  const vendors = replaced.get(VENDORS)?.url ?? http?.subpath?.('/vendors');
  if (vendors) await add(VENDORS, vendors);
  // A whole package without this entry lacks exports: its cases must fail, not be skipped.
  else if (http) packages[VENDORS] = {};
  return { packages, files };
}

function findOriginals(root: string, replaced: Locations): Locations {
  const direct = PACKAGE_NAMES.map((name) => inProject(root, name));
  // With pnpm, a dependency can be reached only from the package that needs it.
  const importers = [...direct, ...replaced.values()].flatMap((found) => found?.url ?? []);
  return new Map(
    PACKAGE_NAMES.map((name, i) => [name, direct[i] ?? installed(`@pyenum/${name}`, importers)]),
  );
}

async function importEntry(entry: EntryName, url: string): Promise<object> {
  const path = fileURLToPath(url);
  if (!existsSync(path)) throw new Refusal(messages.notBuilt(entry, path));
  try {
    const { default: commonJs, ...named } = await import(url);
    // Node detects only some of the names that a CommonJS module exports.
    return { ...commonJs, ...named };
  } catch (error) {
    throw new Refusal(messages.loadFailed(entry, path, causeOf(error)));
  }
}
