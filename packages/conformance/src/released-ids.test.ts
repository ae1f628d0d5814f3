import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cases } from './index.ts';

const folder = new URL('../released-ids/', import.meta.url);
const ids = new Set(cases.map((item) => item.id));

// Users list ids as expected failures, and one that no case has stops their run.
test.each(readdirSync(folder))('every id in released-ids/%s still names a case', (file) => {
  const released = readFileSync(new URL(file, folder), 'utf8').trim().split(/\r?\n/);
  expect(released.filter((id) => !ids.has(id))).toEqual([]);
});
