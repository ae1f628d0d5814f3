import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { causeOf, messages, Refusal } from './messages.ts';

/** What the command reads of a `package.json`. */
export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly exports?: unknown;
  readonly dependencies?: object;
  readonly devDependencies?: object;
  readonly peerDependencies?: object;
  readonly optionalDependencies?: object;
}

/** Whether there is a folder at the path. */
export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** A folder's `package.json`, or an empty one. */
export function manifestOf(folder: string): Manifest {
  const path = join(folder, 'package.json');
  if (!existsSync(path)) return {};
  try {
    return { ...JSON.parse(readFileSync(path, 'utf8').trim()) };
  } catch (error) {
    throw new Refusal(messages.cannotRead(path, causeOf(error)));
  }
}

/** The URL of a file in the folder, to resolve from. */
export function urlIn(folder: string): string {
  return pathToFileURL(join(realpathSync(folder), 'package.json')).href;
}
