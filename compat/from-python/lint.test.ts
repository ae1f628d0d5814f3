import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE } from '../../packages/from-python/harness/scratch.ts';
import { python } from './interpreters.ts';

const FOLDERS = [
  PACKAGE,
  join(import.meta.dirname, '../application'),
  import.meta.dirname,
  join(PACKAGE, '../../examples/from-python'),
  join(PACKAGE, '../../tests/same-as-python'),
];
const RUFF = ['--no-cache', '--config', join(PACKAGE, 'ruff.toml'), ...FOLDERS];
const SOURCES = ['python', 'harness/judge/judge.py'];

test.for([
  ['ruff', 'check', ...RUFF],
  ['ruff', 'format', '--check', ...RUFF],
  ['mypy', '--strict', '--cache-dir=/dev/null', ...SOURCES],
])('%s %s has no complaint', ([tool, ...args]) => {
  // Ruff's patterns for fixtures match only below the current folder.
  const cwd = tool === 'ruff' ? join(PACKAGE, '../..') : PACKAGE;
  const options = { cwd, encoding: 'utf8', timeout: 300_000 };
  const { status, stdout, stderr } = spawnSync(join(dirname(python()), tool), args, options);
  expect(status, stdout + stderr).toBe(0);
});
