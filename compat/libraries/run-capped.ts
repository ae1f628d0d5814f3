import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'vitest';

/** Runs a fixture that may loop or fill the memory, and gives the JSON that it prints. */
export function runCapped(fixture, { NODE_ENV = 'production', flags = [] } = {}) {
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ['--max-old-space-size=128', ...flags, join(import.meta.dirname, 'fixtures', fixture)],
    { encoding: 'utf8', timeout: 60_000, env: { ...process.env, NODE_ENV } },
  );
  expect(status, stderr).toBe(0);
  return { printed: JSON.parse(stdout), stderr };
}
