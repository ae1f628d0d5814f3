import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { EntryName } from '../packages.ts';
import { isFolder, manifestOf, urlIn } from './folder.ts';
import { messages, Refusal } from './messages.ts';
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

/** The package in a folder, whatever else is installed under its name. */
export function inFolder(folder: string): Location {
  const hasExports = !!manifestOf(folder).exports;
  const entry = (path: string) => (hasExports && exported(folder, path)) || undefined;
  const subpath = entry('') ? entry : (path: string) => required(folder, path);
  const url = subpath('');
  if (!url) throw new Refusal(messages.noEntry(folder));
  return { url, subpath };
}

// Node reads `exports` only for a name, and under Plug'n'Play a package's own name means the
// installed one. So the folder is linked, for a moment, where no package manager has a say.
function exported(folder: string, path: string): string | undefined {
  const stage = realpathSync(mkdtempSync(join(tmpdir(), 'pyenum-')));
  const link = join(stage, 'node_modules', 'given');
  try {
    mkdirSync(join(stage, 'node_modules'));
    symlinkSync(folder, link, 'junction');
    // Node follows the link only to a file that exists.
    const url = resolveFrom(`given${path}`, urlIn(stage));
    return url?.replace(pathToFileURL(link).href, () => pathToFileURL(folder).href);
  } finally {
    rmSync(stage, { recursive: true });
  }
}

function required(folder: string, path: string): string | undefined {
  try {
    return pathToFileURL(createRequire(urlIn(folder)).resolve(`.${path || '/'}`)).href;
  } catch {
    return undefined;
  }
}
