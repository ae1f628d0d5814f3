// The project whose packages are tested: the folder of `--from`, or the current one.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PACKAGE_NAMES, type PackageName } from '../packages.ts';
import { isFolder, manifestOf, urlIn } from './folder.ts';
import { inFolder, installed, type Location } from './locate.ts';
import { messages, Refusal } from './messages.ts';

/** A package that the project is or holds in `packages`, else as installed in it. */
export function inProject(root: string, entry: PackageName): Location | undefined {
  const folder = sourceFolder(root, entry);
  if (folder) return { ...inFolder(folder), workspaceName: manifestOf(folder).name };
  const scoped = installed(`@pyenum/${entry}`, [urlIn(root)]);
  // Installed from git, all are entries of one package, and import each other by those names.
  const whole = scoped ? undefined : installed(`pyenum/${entry}`, [urlIn(root)]);
  return scoped ?? (whole && { ...whole, workspaceName: `pyenum/${entry}` });
}

/** Refuses a project where Node would find other packages than its own, such as a parent's. */
export function checkProject(root: string, hasFound: boolean): void {
  if (PACKAGE_NAMES.some((name) => sourceFolder(root, name))) return;
  if (!process.versions.pnp && usesPlugAndPlay(root)) throw new Refusal(messages.needsYarn(root));
  const isHere = realpathSync(root) === realpathSync('.');
  if (hasFound && !isHere && !hasOwn(root)) throw new Refusal(messages.notAProject(root));
}

function sourceFolder(root: string, entry: PackageName): string | undefined {
  if (manifestOf(root).name === `@pyenum/${entry}`) return root;
  const folder = join(root, 'packages', entry);
  const { name } = manifestOf(folder);
  // Any monorepo may have a `packages/builtins` of its own.
  const isClone = name === `@pyenum/${entry}` || isFolder(join(root, 'packages', 'enum-core'));
  return name && isClone ? folder : undefined;
}

function usesPlugAndPlay(folder: string): boolean {
  if (existsSync(join(folder, '.pnp.cjs'))) return true;
  return !hasInstalled(folder) && dirname(folder) !== folder && usesPlugAndPlay(dirname(folder));
}

function hasInstalled(folder: string): boolean {
  return ['@pyenum', 'pyenum'].some((name) => isFolder(join(folder, 'node_modules', name)));
}

// A workspace's packages may be installed in a folder above it.
function hasOwn(root: string): boolean {
  const { dependencies, devDependencies, peerDependencies, optionalDependencies } =
    manifestOf(root);
  const all = { ...dependencies, ...devDependencies, ...peerDependencies, ...optionalDependencies };
  return hasInstalled(root) || Object.keys(all).some((name) => /^(@pyenum\/|pyenum$)/.test(name));
}
