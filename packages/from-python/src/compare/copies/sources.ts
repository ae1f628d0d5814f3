// Which files `--compare` reads.

import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ignore from 'ignore';
import { kindOfPath } from '../../describe/targets.ts';
import { Refusal, shownPath } from '../../finding.ts';
import { isTypeScript } from './file-kinds.ts';

/** Says of a path that a `.gitignore` file ignores it, takes it back, or does not mention it. */
type Rules = (path: string, isFolder: boolean) => boolean | undefined;

const NOT_HAND_WRITTEN = /^(\..+|node_modules|generated|__generated__|.+\.(gen|generated)\.\w+)$/;

function rulesIn(folder: string): Rules[] {
  const file = join(folder, '.gitignore');
  if (kindOfPath(file) !== 'file') return [];
  const patterns = ignore.default({ ignorecase: false }).add(readFileSync(file, 'utf8'));
  const rules: Rules = (path, isFolder) => {
    const name = relative(folder, path).replaceAll(sep, '/') + (isFolder ? '/' : '');
    const { ignored, unignored } = patterns.test(name);
    return ignored || (unignored ? false : undefined);
  };
  return [rules];
}

/** The rules of the folders above this one, up to the repository's root, the nearest first. */
function rulesAbove(folder: string): Rules[] {
  const parent = dirname(folder);
  if (parent === folder || existsSync(join(folder, '.git'))) return [];
  return [...rulesIn(parent), ...rulesAbove(parent)];
}

function filesIn(folder: string, outer: readonly Rules[]): string[] {
  const all = [...rulesIn(folder), ...outer];
  const isIgnored = (path: string, isFolder: boolean): boolean =>
    all.map((rules) => rules(path, isFolder)).find((verdict) => verdict !== undefined) ?? false;
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (NOT_HAND_WRITTEN.test(entry.name)) return [];
    // A link to a folder is not followed, as git does not follow it, and it may lead in a circle.
    if (entry.isDirectory()) return isIgnored(path, true) ? [] : filesIn(path, all);
    return isTypeScript(path) && !isIgnored(path, false) && kindOfPath(path) === 'file' ? path : [];
  });
}

function filesAt(path: string): string[] {
  const shown = shownPath(path);
  const kind = kindOfPath(path);
  if (!kind) throw new Refusal(`There is no file or folder ${shown}. Check --compare.`);
  if (kind === 'file') {
    if (isTypeScript(path)) return [path];
    throw new Refusal(`${shown} is not TypeScript. Give --compare a .ts file, or a folder.`);
  }
  let files: string[];
  try {
    // A folder that the user has named is read even if it is ignored.
    const outer = rulesAbove(path).filter((rules) => !rules(path, true));
    files = filesIn(path, outer).sort();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new Refusal(`${shown} cannot be read whole: ${message}. Mend that, or change --compare.`);
  }
  if (files.length) return files;
  throw new Refusal(
    `${shown} has no TypeScript, outside node_modules, hidden and generated folders and what git ignores. Give --compare the folder of the front end's source.`,
  );
}

/** The TypeScript files at these paths, each once. Refuses a path that has none. */
export function listSources(paths: readonly string[]): string[] {
  const byRealPath = new Map<string, string>();
  for (const file of paths.flatMap(filesAt)) {
    const real = realpathSync.native(file);
    if (!byRealPath.has(real) || file === real) byRealPath.set(real, file);
  }
  return [...byRealPath.values()];
}
