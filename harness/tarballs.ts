import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { ROOT } from '../scripts/packages.js';

const PATIENCE = 120_000;
const [packing, packed] = ['packing', 'packed'].map((name) => join(inject('runFolder'), name));

/** Whether this is the first test of the run to ask. Only one process can make a folder. */
function isFirst() {
  try {
    mkdirSync(packing);
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}

function pack() {
  const folder = join(packing, 'tarballs');
  const options = { stdio: 'pipe', timeout: PATIENCE };
  execFileSync(process.execPath, [join(ROOT, 'scripts/pack.js'), folder], options);
  renameSync(folder, packed);
}

function waitForPacking() {
  const deadline = Date.now() + PATIENCE;
  while (!existsSync(packed)) {
    if (Date.now() > deadline) throw new Error('An earlier test failed to pack the tarballs');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
  }
}

/** The paths of packages' tarballs, made as `npm run pack` makes them, once for the whole run. */
export function tarballs(...names) {
  if (isFirst()) pack();
  else waitForPacking();
  return names.map((name) => tarballIn(packed, name));
}

/** The path of a package's tarball in a folder, whatever its version. */
export function tarballIn(folder, name) {
  const file = readdirSync(folder).find((each) => each.startsWith(`pyenum-${name}-`));
  return join(folder, file);
}
