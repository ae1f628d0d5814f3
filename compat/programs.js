// Finds the two programs that their makers do not publish on npm.

import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

/** The major version of Node that counts as the newest. */
export const NODE_MAJOR = 26;

/** Where `install.js` puts that Node. */
export const NODE_FOLDER = join(import.meta.dirname, '.programs', `node-${NODE_MAJOR}`);

/** The path of the first of these commands that is on the PATH. */
export function onPath(...commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands
    .flatMap((name) => folders.map((folder) => resolve(folder, name)))
    .find(existsSync);
}

function chosen(variable) {
  const path = process.env[variable];
  if (!path) return undefined;
  if (!existsSync(path)) throw new Error(`${variable} is ${path}, but there is no such file`);
  return resolve(path);
}

export const findChromium = () =>
  chosen('CHROMIUM') ?? onPath('chromium', 'chromium-browser', 'google-chrome');

export const findNode = () =>
  chosen('NEWEST_NODE') ?? [join(NODE_FOLDER, 'bin/node')].find(existsSync);
