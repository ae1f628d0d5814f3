import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** vitest's global set-up: a folder for what the test files of one run share. */
export function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'pyenum-run-'));
  project.provide('runFolder', folder);
  return () => rmSync(folder, { recursive: true });
}
