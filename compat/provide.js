// Installs a program from Debian or conda-forge, for the check that needs it.

import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chosen, environment, NODE_MAJOR, onPath } from './programs.js';

/** Runs an installer, which asks no questions. */
export function run(command, ...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  execFileSync(command, args, { env, stdio: 'inherit', timeout: 1_800_000 });
}

/** Installs Debian's packages. `remedy` tells someone who is not root on Debian what to do. */
export function fromDebian(packages, remedy) {
  if (process.getuid?.() !== 0 || !onPath('apt-get')) throw new Error(remedy);
  const patient = ['-qq', '-o', 'DPkg::Lock::Timeout=600'];
  run('apt-get', 'update', ...patient);
  run('apt-get', 'install', ...patient, '--no-install-recommends', ...packages);
}

/** The folder of an environment that holds these conda-forge packages. It is made once. */
export function fromCondaForge(name, specs) {
  const prefix = environment(name);
  // Written last, so that an install that was cut short is done again.
  const receipt = join(prefix, 'installed.txt');
  const wanted = specs.join(' ');
  if (existsSync(receipt) && readFileSync(receipt, 'utf8') === wanted) return prefix;
  if (!onPath('micromamba')) throw new Error(`Install micromamba, which is to fetch ${wanted}.`);
  rmSync(prefix, { recursive: true, force: true });
  const from = ['--override-channels', '--channel', 'conda-forge'];
  run('micromamba', 'create', '--yes', '--quiet', '--prefix', prefix, ...from, ...specs);
  writeFileSync(receipt, wanted);
  return prefix;
}

/** The path of the newest Node, which runs TypeScript by stripping its types. */
export const newestNode = () =>
  chosen('NEWEST_NODE') ?? join(fromCondaForge('node', [`nodejs=${NODE_MAJOR}`]), 'bin/node');
