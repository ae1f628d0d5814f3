import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { manifestOf } from './folder.ts';
import type { Location } from './locate.ts';

/** The suite's own version. It is read at run time, because packing may add a mark to it. */
export function suiteVersion(): string {
  return manifestOf(fileURLToPath(new URL('../..', import.meta.url))).version ?? 'unknown';
}

/** The version of the package at a location. A lone file has none. */
export function versionAt({ url, subpath }: Location): string | undefined {
  if (!subpath) return undefined;
  let folder = dirname(fileURLToPath(url));
  while (!manifestOf(folder).name && dirname(folder) !== folder) folder = dirname(folder);
  const { name, version } = manifestOf(folder);
  // An install from git is one package that holds them all, and its version is none of theirs.
  return name === 'pyenum' ? undefined : version;
}
