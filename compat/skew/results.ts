import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';

/** The ids in `corrected-cases.txt`. */
export const CORRECTED = readFileSync(join(import.meta.dirname, 'corrected-cases.txt'), 'utf8')
  .split('\n')
  .map((line) => line.replace(/#.*/, '').trim())
  .filter(Boolean);

/** The cases of one clone's suite that fail on the packages of a folder. */
export function failures(clone, folder, ...options) {
  const command = join(clone, 'packages/conformance/bin/pyenum-conformance.js');
  // In 234ab39, comparing maps that are nested to the limit overflows the default stack until the
  // engine has optimized the code, so one case would fail at random on a pinned enum-core.
  const args = ['--stack-size=2000', command, '--json', '--from', folder, ...options];
  const { stdout, stderr } = spawnSync('node', args, { encoding: 'utf8', maxBuffer: 1e8 });
  expect(stderr).toBe('');
  const { summary, cases } = JSON.parse(stdout);
  expect(summary.passed).toBeGreaterThan(0);
  return cases.filter(({ status }) => status === 'failed');
}

/** The ids and reasons of those failures that no correction explains. */
export const unexplained = (failed) =>
  failed.filter(({ id }) => !CORRECTED.includes(id)).map(({ id, reason }) => `${id}: ${reason}`);
