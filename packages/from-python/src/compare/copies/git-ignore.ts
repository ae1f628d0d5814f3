// What the .gitignore files say. They are read directly, so the result is the same without git.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ignore from 'ignore';
import { kindOfPath } from '../../describe/targets.ts';

interface IgnoreFile {
  readonly folder: string;
  readonly patterns: ignore.Ignore;
}

/** The .gitignore files that hold in a folder, the nearest first. */
export type Rules = readonly IgnoreFile[];

const patternsOf = (source: string | ignore.Ignore): ignore.Ignore =>
  ignore.default({ ignorecase: false, allowRelativePaths: true }).add(source);

const nameIn = ({ folder }: IgnoreFile, path: string): string =>
  relative(folder, path).replaceAll(sep, '/');

export function isIgnored(rules: Rules, path: string, isFolder: boolean): boolean {
  for (const file of rules) {
    const { ignored, unignored } = file.patterns.test(nameIn(file, path) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules inside a folder that is entered, from those of its parent. */
export function rulesIn(folder: string, outer: Rules): Rules {
  // The user has named the folder, or a nearer file has taken it back. The library would go on
  // ignoring all that is in it.
  const kept = outer.map((file) => {
    const name = `${nameIn(file, folder)}/`;
    if (!file.patterns.ignores(name)) return file;
    const exception = `!/${name.replace(/[\\*?[\]]/g, '\\$&')}`;
    return { ...file, patterns: patternsOf(file.patterns).add(exception) };
  });
  const path = join(folder, '.gitignore');
  if (kindOfPath(path) !== 'file') return kept;
  return [{ folder, patterns: patternsOf(readFileSync(path, 'utf8')) }, ...kept];
}

/** The rules in a folder, with those from the root of its repository down. */
export function rulesAt(folder: string): Rules {
  const isRoot = folder === dirname(folder) || existsSync(join(folder, '.git'));
  return rulesIn(folder, isRoot ? [] : rulesAt(dirname(folder)));
}
