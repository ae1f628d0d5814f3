import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder of this checkout. */
export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The script of the `changeset` command. */
export const CHANGESETS = join(ROOT, 'node_modules/@changesets/cli/bin.js');

/** The `package.json` in a folder. */
export const readManifest = (folder) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Writes the `package.json` in a folder. */
export const writeManifest = (folder, manifest) =>
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);

/** A manifest as it ships: with the changelog, and without what works only in this checkout. */
export function forUsers({ devDependencies, scripts, ...manifest }) {
  return { ...manifest, files: [...manifest.files, 'CHANGELOG.md'] };
}

/** Each published package's name without its scope, its folder and its `package.json`. */
export const PACKAGES = readdirSync(join(ROOT, 'packages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .flatMap(({ name }) => {
    const folder = join(ROOT, 'packages', name);
    const manifest = readManifest(folder);
    if (manifest.private) return [];
    const subpaths = Object.keys(manifest.exports ?? {}).filter(
      (path) => path !== './package.json',
    );
    // An entry is `enum-core` or `http-status/vendors`. A package that is only a command has none.
    return { name, folder, manifest, entries: subpaths.map((path) => name + path.slice(1)) };
  });

/** Whether a full name, such as a key of `dependencies`, is that of a package of this project. */
export const isOurs = (fullName) => fullName.startsWith('@pyenum/');

/** A package's name without its scope, if it has one. */
export const unscoped = (name) => name.replace(/^@pyenum\//, '');

/** The packages that can be imported. They take no third-party dependency, as a command may. */
export const LIBRARIES = PACKAGES.filter(({ entries }) => entries.length > 0);
