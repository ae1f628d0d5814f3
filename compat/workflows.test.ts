import { readdirSync } from 'node:fs';
import { join } from 'node:path';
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
