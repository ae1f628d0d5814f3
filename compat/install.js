// Installs what the checks in this folder need and the machine lacks.

import { execFileSync } from 'node:child_process';
import { findChromium, findNode, NODE_FOLDER, NODE_MAJOR, onPath } from './programs.js';

function run(command, ...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  execFileSync(command, args, { cwd: import.meta.dirname, env, stdio: 'inherit' });
}

function installChromium() {
  if (process.getuid?.() !== 0 || !onPath('apt-get')) {
    throw new Error('There is no Chromium on the PATH. Install it, or set CHROMIUM to its path.');
  }
  run('apt-get', 'update', '-qq');
  run('apt-get', 'install', '-qq', '--no-install-recommends', 'chromium');
}

function installNode() {
  if (!onPath('micromamba')) {
    throw new Error(
      `Node ${NODE_MAJOR} is needed. Set NEWEST_NODE to its path, or install micromamba to fetch it.`,
    );
  }
  const from = ['--override-channels', '--channel', 'conda-forge', `nodejs=${NODE_MAJOR}`];
  run('micromamba', 'create', '--yes', '--quiet', '--prefix', NODE_FOLDER, ...from);
}

try {
  if (!findChromium()) installChromium();
  if (!findNode()) installNode();
  run('npm', 'ci', '--ignore-scripts');
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
