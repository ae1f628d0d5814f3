// Which files `--compare` reads.

import { readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { kindOfPath } from '../../describe/targets.ts';
import { Refusal, shownPath } from '../../finding.ts';
import { isTypeScript } from './file-kinds.ts';
import { isIgnored, type Rules, rulesAt, rulesIn } from './git-ignore.ts';

const NOT_HAND_WRITTEN = /^(\..+|node_modules|generated|__generated__|.+\.(gen|generated)\.\w+)$/;

function filesIn(folder: string, rules: Rules): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    // A link to a folder is not followed: git does not follow it, and it may lead in a circle.
    const isFolder = entry.isDirectory();
    if (NOT_HAND_WRITTEN.test(entry.name) || !(isFolder || isTypeScript(path))) return [];
    if (isIgnored(rules, path, isFolder)) return [];
    if (isFolder) return filesIn(path, rulesIn(path, rules));
    return kindOfPath(path) === 'file' ? path : [];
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
    files = filesIn(path, rulesAt(path)).sort();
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
