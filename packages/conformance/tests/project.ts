import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const BIN = join(ROOT, 'packages/conformance/bin/pyenum-conformance.js');

/** Set `CONFORMANCE_NODE` to try the command on another version of Node. */
const NODE = process.env.CONFORMANCE_NODE ?? process.execPath;

/** A folder outside the checkout, with these files, that lasts for one test. */
export function project(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pyenum project ')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return {
    folder,
    /** Copies a built package into the project. */
    copy(name, to = `node_modules/@pyenum/${name}`) {
      for (const part of ['package.json', 'dist']) {
        cpSync(join(ROOT, 'packages', name, part), join(folder, to, part), { recursive: true });
      }
      return this;
    },
    /** Runs the command there. */
    run(...args) {
      const env = { ...process.env, FORCE_COLOR: '1', NO_COLOR: undefined };
      const options = { cwd: folder, env, encoding: 'utf8', maxBuffer: 1e8 };
      const { status, stdout, stderr } = spawnSync(NODE, [BIN, ...args], options);
      return { status, stdout, stderr };
    },
  };
}

/** The source of a fork that is a package with some exports changed. */
export function fork(name, changes) {
  return `import * as real from '@pyenum/${name}'; export * from '@pyenum/${name}'; ${changes}`;
}
