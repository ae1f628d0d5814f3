import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Packages } from '../index.ts';
import { type EntryName, PACKAGE_NAMES } from '../packages.ts';
import { isFolder } from './folder.ts';
import {
  expectNoOriginal,
  expectTaken,
  exportsOf,
  handOver,
  type Namespace,
  NEEDS,
} from './hand-over.ts';
import { installed, type Location, replacement } from './locate.ts';
import { causeOf, messages, Refusal } from './messages.ts';
import type { Options } from './options.ts';
import { checkProject, inProject } from './project.ts';
import { addRoute, installResolver } from './resolver.ts';
import { suiteVersion, versionAt } from './versions.ts';

/** The modules under test, and the file that each came from. */
export interface Loaded {
  readonly packages: Packages;
  readonly files: ReadonlyMap<EntryName, string>;
  /** The suite's version, as `conformance`, and that of each package that has one. */
  readonly versions: Readonly<Record<string, string | undefined>>;
}

type Locations = Map<EntryName, Location | undefined>;
type Modules = { [Name in EntryName]?: Namespace };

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

  const packages: Modules = {};
  const displaced: Modules = {};
  const files = new Map<EntryName, string>();
  const versions: Record<string, string | undefined> = { conformance: suiteVersion() };
  /** The URL of each replacement, and of each package that runs on one. */
  const handed = new Map<EntryName | undefined, string>();
  const add = async (entry: EntryName, url: string) => {
    files.set(entry, fileURLToPath(url));
    const module = await importEntry(entry, url);
    packages[entry] = exportsOf(module);
    return module;
  };

  for (const name of PACKAGE_NAMES) {
    const [original, substitute] = [originals.get(name), replaced.get(name)];
    const tested = substitute ?? original;
    if (!tested) continue;
    const { url } = tested;
    versions[name] = versionAt(tested);
    const specifiers = [`@pyenum/${name}`, original?.workspaceName ?? []].flat();
    if (original) {
      const always = !!original.workspaceName;
      for (const specifier of specifiers) addRoute({ specifier, url: original.url, always });
      // Node 20 asks no hook about what a required ES module imports, so we import it first. It
      // may be broken or not built, which matters only to a replacement that loads it too.
      if (substitute) displaced[name] = await import(original.url).then(exportsOf, () => ({}));
    }

    const need = NEEDS[name];
    const needed = handed.get(need);
    const module = await (needed && !substitute
      ? expectTaken(name, needed, () => add(name, url))
      : add(name, url));
    if (need && substitute) {
      expectNoOriginal(name, exportsOf(module), displaced[need], packages[need]);
    }
    // A replacement takes over the name only once it has loaded, so it can wrap the original.
    if (needed || substitute) {
      handOver(specifiers, url, module);
      handed.set(name, url);
    }
  }

  const http = [replaced.get('http-status'), originals.get('http-status')].find(
    (at) => at?.subpath,
  );
  const vendors = replaced.get(VENDORS)?.url ?? http?.subpath?.('/vendors');
  if (vendors) await add(VENDORS, vendors);
  // A whole package without this entry lacks exports: its cases must fail, not be skipped.
  else if (http) packages[VENDORS] = {};
  return { packages, files, versions };
}

function findOriginals(root: string, replaced: Locations): Locations {
  const found: Locations = new Map(PACKAGE_NAMES.map((name) => [name, inProject(root, name)]));
  checkProject(root, [...found.values()].some(Boolean));
  // With pnpm or Plug'n'Play, a dependency can be reached only from the package that needs it.
  for (const name of [...PACKAGE_NAMES].reverse()) {
    const importers = [...found.values(), ...replaced.values()].flatMap((at) => at?.url ?? []);
    found.set(name, found.get(name) ?? installed(`@pyenum/${name}`, importers));
  }
  return found;
}

async function importEntry(entry: EntryName, url: string): Promise<Namespace> {
  const path = fileURLToPath(url);
  if (!existsSync(path)) throw new Refusal(messages.notBuilt(entry, path));
  try {
    return await import(url);
  } catch (error) {
    throw new Refusal(messages.loadFailed(entry, path, causeOf(error)));
  }
}
