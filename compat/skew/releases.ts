// Builds the earlier releases from git's history.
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

/** The commit of each earlier release, oldest first. */
export const RELEASES = ['5cc5f66', 'c6142ea', '234ab39'];

/** A folder of the run, which is made the first time that it is asked for. */
function once(name, make) {
  const folder = join(inject('runFolder'), name);
  if (!existsSync(folder)) {
    const stage = `${folder}-unfinished`;
    rmSync(stage, { recursive: true, force: true });
    make(stage);
    renameSync(stage, folder);
  }
  return folder;
}

/** A clone of a release, with its JavaScript built. */
export const cloneOf = (commit) =>
  once(commit, (folder) => {
    checkOut(commit, folder);
    build(folder);
  });

/** The folder of a release's tarballs, as its own `npm run pack` wrote them. */
export const tarballsOf = (commit) =>
  once(`${commit}-tarballs`, (folder) => {
    const script = join(cloneOf(commit), 'scripts/pack.js');
    execFileSync(process.execPath, [script, folder], { stdio: 'pipe' });
  });

/** Puts a package of a built clone in a project, as a package manager would. */
export function copyPackage(clone, name, project) {
  for (const part of ['package.json', 'dist']) {
    const to = join(project, 'node_modules/@pyenum', name, part);
    cpSync(join(clone, 'packages', name, part), to, { recursive: true });
  }
}

function checkOut(commit, folder) {
  const archive = spawnSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: 1e9 });
  if (archive.status !== 0) {
    throw new Error(
      `These tests build the release of commit ${commit}, which git cannot find here. ` +
        `Use a clone with its history: in a shallow one, run \`git fetch --unshallow\`.\n${archive.stderr}`,
    );
  }
  mkdirSync(join(folder, 'node_modules/@pyenum'), { recursive: true });
  execFileSync('tar', ['x'], { cwd: folder, input: archive.stdout });
  // The generator imports no other package, and none imports it.
  rmSync(join(folder, 'packages/from-python'), { recursive: true, force: true });
}

// With today's tools, and the release's own private package.
function build(folder) {
  for (const name of ['tsup', 'semver', '@changesets']) {
    symlinkSync(tool(name), join(folder, 'node_modules', name));
  }
  symlinkSync('../../packages/internal', join(folder, 'node_modules/@pyenum/internal'));
  for (const name of readdirSync(join(folder, 'packages'))) {
    if (name === 'internal') continue;
    const cwd = join(folder, 'packages', name);
    execFileSync(process.execPath, [tool('.bin/tsup'), '--no-dts', '--silent'], { cwd });
  }
}
