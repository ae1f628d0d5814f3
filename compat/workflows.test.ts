import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { gte } from 'semver';
import { expect, test } from 'vitest';
import { project } from '../harness/project.ts';
import { ROOT } from '../scripts/packages.js';
import { fromCondaForge } from './provide.js';

const { run } = project();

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
  const read = (path) => load(readFileSync(join(ROOT, path), 'utf8'));
  const { steps } = read('.github/workflows/release.yml').jobs.release;
  expect(steps.at(-1).env).toEqual({ NPM_CONFIG_PROVENANCE: 'true' });
  expect(gte(read('package.json').packageManager.replace('npm@', ''), '11.5.1')).toBe(true);
});
