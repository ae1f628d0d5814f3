import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder of this checkout. */
export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Each published package's name without its scope, its folder and its `package.json`. */
export const PACKAGES = readdirSync(join(ROOT, 'packages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .flatMap(({ name }) => {
    const folder = join(ROOT, 'packages', name);
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    if (manifest.private) return [];
    const subpaths = Object.keys(manifest.exports ?? {}).filter(
      (path) => path !== './package.json',
    );
    // An entry is `enum-core` or `http-status/vendors`. A package that is only a command has none.
    return { name, folder, manifest, entries: subpaths.map((path) => name + path.slice(1)) };
  });

/** Whether a full name, such as a key of `dependencies`, is that of a package of this project. */
export const isOurs = (fullName) => fullName.startsWith('@pyenum/');

/** The packages that can be imported. They take no third-party dependency, as a command may. */
export const LIBRARIES = PACKAGES.filter(({ entries }) => entries.length > 0);
