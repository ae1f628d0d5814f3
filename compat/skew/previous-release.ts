import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { tool } from '../../harness/project.ts';
import { ROOT } from '../../scripts/packages.js';

/** The commit of the last release. */
export const PREVIOUS = 'c6142ea';

// The generator imports no other package, and none imports it.
const NOT_BUILT = ['internal', 'from-python'];

/** A clone of the last release with its JavaScript built, once for the whole run. */
export function previousRelease() {
  const clone = join(inject('runFolder'), 'previous');
  if (!existsSync(clone)) {
    const stage = `${clone}-unbuilt`;
    checkOut(stage);
    build(stage);
    renameSync(stage, clone);
  }
  return clone;
}

/** Puts a package of a built clone in a project, as a package manager would. */
export function copyPackage(clone, name, project) {
  for (const part of ['package.json', 'dist']) {
    const to = join(project, 'node_modules/@pyenum', name, part);
    cpSync(join(clone, 'packages', name, part), to, { recursive: true });
  }
}

function checkOut(folder) {
  const archive = spawnSync('git', ['archive', PREVIOUS], { cwd: ROOT, maxBuffer: 1e9 });
  if (archive.status !== 0) {
    throw new Error(
      `These tests build the last release, commit ${PREVIOUS}, which git cannot find here. ` +
        `Use a clone with its history: in a shallow one, run \`git fetch --unshallow\`.\n${archive.stderr}`,
    );
  }
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, 'node_modules/@pyenum'), { recursive: true });
  execFileSync('tar', ['x'], { cwd: folder, input: archive.stdout });
}

// With today's tsup, and the release's own private package.
function build(folder) {
  symlinkSync(tool('tsup'), join(folder, 'node_modules/tsup'));
  symlinkSync('../../packages/internal', join(folder, 'node_modules/@pyenum/internal'));
  for (const name of readdirSync(join(folder, 'packages'))) {
    if (NOT_BUILT.includes(name)) continue;
    const cwd = join(folder, 'packages', name);
    execFileSync(process.execPath, [tool('.bin/tsup'), '--no-dts', '--silent'], { cwd });
  }
}
