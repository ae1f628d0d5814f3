// Finds the programs that their makers do not publish on npm.

import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

/** The major version of Node that counts as the newest. */
export const NODE_MAJOR = 26;

/** Where an environment from conda-forge is put. */
export const environment = (name) => join(import.meta.dirname, '.programs', name);

/** The path of the first of these commands that is on the PATH. */
export function onPath(...commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands
    .flatMap((name) => folders.map((folder) => resolve(folder, name)))
    .find(existsSync);
}

/** The path that an environment variable gives, if it is set. */
export function chosen(variable) {
  const path = process.env[variable];
  if (!path) return undefined;
  if (!existsSync(path)) throw new Error(`${variable} is ${path}, but there is no such file`);
  return resolve(path);
}

export const findChromium = () =>
  chosen('CHROMIUM') ?? onPath('chromium', 'chromium-browser', 'google-chrome');

export const findFirefox = () => chosen('FIREFOX') ?? onPath('firefox-esr', 'firefox');

// Debian keeps WebKitGTK's browser beside its libraries, in a folder named for the processor.
export const findWebKit = () =>
  chosen('WEBKIT') ??
  readdirSync('/usr/lib')
    .map((folder) => join('/usr/lib', folder, 'webkit2gtk-4.1/MiniBrowser'))
    .find(existsSync);
