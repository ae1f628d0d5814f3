import { EXPORTS, type ExportName } from './exports.ts';
import { messages } from './messages.ts';
import {
  ENTRY_NAMES,
  type EntryName,
  PACKAGE_NAMES,
  type PackageName,
  type Packages,
} from './packages.ts';

/** Anything that comes from a package under test. */
// biome-ignore lint/suspicious/noExplicitAny: a fork may have no types, and cases misuse it on purpose
export type Loose = any;

/** What a case is handed: the exports of every package, side by side. */
export type Api = { readonly [Name in ExportName]: Loose } & {
  /** One entry's whole module, for a case about what it exports. */
  exportsOf(entry: EntryName): Loose;
};

/** Ends the running case. */
export type Stop = (status: 'skipped' | 'failed', reason: string) => never;

/** The api for a case of the package `own`. A name is looked up only when the case reads it. */
export function createApi(packages: Packages, own: PackageName, stop: Stop): Api {
  const read = (entry: EntryName, name: string): unknown => (packages[entry] as Loose)?.[name];

  const exportsOf = (entry: EntryName): object =>
    packages[entry] ?? stop('skipped', messages.absent(entry));

  const find = (name: string, home: EntryName): unknown => {
    const homeFor = isHome(own, name) ? own : home;
    const found = read(own, name) ?? read(homeFor, name);
    if (found !== undefined) return found;
    if (packages[homeFor]) return stop('failed', messages.missingExport(homeFor, name));
    const again = PACKAGE_NAMES.filter((entry) => !areNamesakes(name, entry, homeFor))
      .map((entry) => read(entry, name))
      .find((value) => value !== undefined);
    return again ?? stop('skipped', messages.absent(homeFor));
  };

  const api = { exportsOf };
  for (const home of ENTRY_NAMES) {
    for (const name of EXPORTS[home]) {
      if (!(name in api)) Object.defineProperty(api, name, { get: () => find(name, home) });
    }
  }
  return api as Api;
}

function isHome(entry: EntryName, name: string): boolean {
  return (EXPORTS[entry] as readonly string[]).includes(name);
}

/** Value enums have a `subset` and a `choices` of their own, which are no re-export of enum-core's. */
function areNamesakes(name: string, ...entries: EntryName[]): boolean {
  return entries.includes('enum-values') && isHome('enum-values', name);
}
