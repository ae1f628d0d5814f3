import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/packages.js';

function sourcesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return /^(\.|node_modules$)/.test(entry.name) ? [] : sourcesIn(path);
    return path.endsWith('.ts') ? [readFileSync(path, 'utf8')] : [];
  });
}

const rowsIn = (text, pattern) =>
  [...text.matchAll(pattern)].map(([, library, asItIs]) => `${library}: ${asItIs}`);

test("the manual's table has the rows that the tests have, with the same answers", () => {
  const page = readFileSync(join(ROOT, 'docs/other-libraries.md'), 'utf8').replaceAll('`', '');
  const table = page.slice(page.indexOf('| library |')).split(/\r?\n\r?\n/)[0];
  const [_heading, _rule, ...listed] = rowsIn(table, /^\| (.+?) \| ([\w-]+)/gm);
  const tested = ['tests', 'compat']
    .flatMap((folder) => sourcesIn(join(ROOT, folder)))
    .flatMap((source) => rowsIn(source, /\brow\('([^']+)', '(\w+)'\)/g));
  expect(listed).toContain('pg: yes');
  expect(listed.sort()).toEqual([...new Set(tested)].sort());
});
