// Where a project keeps its Python.

import { homedir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import type { Target } from './protocol.ts';
import { kindOfPath } from './targets.ts';

/** A folder and those above it, as far as the repository's root or one that holds the current one. */
function upFrom(folder: string): string[] {
  const above = dirname(folder);
  const isTop =
    `${process.cwd()}${sep}`.startsWith(`${folder}${sep}`) || kindOfPath(join(folder, '.git'));
  return isTop || above === folder || above === homedir() ? [folder] : [folder, ...upFrom(above)];
}

/** The folders that may hold the project's `.venv`. Those nearest to a target come first. */
export function projectFolders(
  targets: readonly (Target & { root?: string })[],
  paths: readonly string[],
): string[] {
  const homes = targets.flatMap(({ module, root }) => {
    const [top = ''] = module.split('.');
    const holds = (folder: string) =>
      ['', '.py'].some((end) => kindOfPath(join(folder, top + end)));
    const home = root ?? paths.find(holds);
    return home === undefined ? [] : [join(home, top), ...upFrom(home)];
  });
  return [...new Set([...homes, process.cwd(), ...paths])];
}

/** Whether the active conda environment is the one that every new shell starts with. */
export const isCondaBase = (prefix: string): boolean =>
  process.env.CONDA_DEFAULT_ENV === 'base' || kindOfPath(join(prefix, 'condabin')) === 'folder';
