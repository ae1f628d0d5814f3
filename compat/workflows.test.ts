import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { gte, minVersion } from 'semver';
import { expect, test } from 'vitest';
import { project } from '../harness/project.ts';
import { ROOT } from '../scripts/packages.js';
import { NODE_MAJOR } from './programs.js';
import { fromCondaForge } from './provide.js';

const { run } = project();
const read = (path) => load(readFileSync(join(ROOT, path), 'utf8'));

test('actionlint finds no fault in the workflows', () => {
  const bin = join(fromCondaForge('actionlint', ['actionlint', 'shellcheck']), 'bin');
  const folder = join(ROOT, '.github/workflows');
  const files = readdirSync(folder).map((file) => join(folder, file));
  const { status, stdout, stderr } = run(
    join(bin, 'actionlint'),
    `-shellcheck=${bin}/shellcheck`,
    ...files,
  );
  expect({ status, report: stdout + stderr }).toEqual({ status: 0, report: '' });
});

test('the release asks for provenance, of an npm that has trusted publishing', () => {
  const { steps } = read('.github/workflows/release.yml').jobs.release;
  expect(steps.at(-1).env).toEqual({ NPM_CONFIG_PROVENANCE: 'true' });
  expect(gte(read('package.json').packageManager.replace('npm@', ''), '11.5.1')).toBe(true);
});

test('CI runs on every long-term release of Node, from the oldest that we support to the newest', () => {
  const { strategy, container } = read('.github/workflows/ci.yml').jobs.test;
  const oldest = minVersion(read('package.json').engines.node).major;
  const count = (NODE_MAJOR - oldest) / 2 + 1;
  expect(strategy.matrix.node).toEqual(Array.from({ length: count }, (_, i) => oldest + 2 * i));
  expect(container.image).toContain('matrix.node');
});
