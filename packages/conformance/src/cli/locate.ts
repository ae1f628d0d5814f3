import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { EntryName, PackageName } from '../packages.ts';
import { causeOf, messages, Refusal } from './messages.ts';
import { resolveFrom } from './resolver.ts';

/** Where a package is. */
export interface Location {
  /** The URL of its main entry. */
  readonly url: string;
  /** The URL of an entry such as `/vendors`. A lone file has no such method. */
  readonly subpath?: (path: string) => string | undefined;
  /** The name that its neighbours import it by, in a clone or an install from git. */
  readonly workspaceName?: string;
}

/** Whether there is a folder at the path. */
export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** A package in the `packages` folder of a clone, else as installed in the project. */
export function inProject(root: string, entry: PackageName): Location | undefined {
  const folder = join(root, 'packages', entry);
  const name = manifestOf(folder)?.name;
  // Any monorepo may have a `packages/builtins` of its own.
  const isClone = name === `@pyenum/${entry}` || isFolder(join(root, 'packages', 'enum-core'));
  if (name && isClone) return { ...inFolder(folder), workspaceName: name };
  const scoped = installed(`@pyenum/${entry}`, [urlIn(root)]);
  // Installed from git, all are entries of one package, and import each other by those names.
  const whole = scoped ? undefined : installed(`pyenum/${entry}`, [urlIn(root)]);
  return scoped ?? (whole && { ...whole, workspaceName: `pyenum/${entry}` });
}

/** A package as the first of some files that can import it does. */
export function installed(name: string, importers: readonly string[]): Location | undefined {
  for (const importer of importers) {
    const url = resolveFrom(name, importer);
    if (url) return { url, subpath: (path) => resolveFrom(name + path, importer) };
  }
  return undefined;
}

/** What `--impl` names: a file or folder, or a package installed in the project or here. */
export function replacement(root: string, entry: EntryName, source: string): Location {
  const path = resolve(source);
  const isPath = source.startsWith('.') || isAbsolute(source);
  const named = isPath ? undefined : installed(source, [urlIn(root), urlIn('.')]);
  if (named) return named;
  if (!existsSync(path)) throw new Refusal(messages.noSource(entry, source));
  return isFolder(path) ? inFolder(path) : { url: pathToFileURL(realpathSync(path)).href };
}

function inFolder(folder: string): Location {
  const { name, exports } = manifestOf(folder) ?? {};
  // A package with `exports` can import itself by name.
  const byName = name && exports ? installed(name, [urlIn(folder)]) : undefined;
  if (byName) return byName;
  const file = (path: string) => {
    try {
      return pathToFileURL(createRequire(urlIn(folder)).resolve(`.${path}`)).href;
    } catch {
      return undefined;
    }
  };
  const url = file('/');
  if (!url) throw new Refusal(messages.noEntry(folder));
  return { url, subpath: file };
}

function manifestOf(folder: string): { name?: string; exports?: unknown } | undefined {
  const path = join(folder, 'package.json');
  if (!existsSync(path)) return undefined;
  try {
    return JSON.parse(readFileSync(path, 'utf8').trim());
  } catch (error) {
    throw new Refusal(messages.cannotRead(path, causeOf(error)));
  }
}

function urlIn(folder: string): string {
  return pathToFileURL(join(realpathSync(folder), 'package.json')).href;
}
