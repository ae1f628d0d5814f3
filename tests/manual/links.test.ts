import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { proseOf } from '../../harness/manual/blocks.ts';
import { allPages } from '../../harness/manual/pages.ts';
import { ROOT } from '../../scripts/packages.js';

const CODE = /(`+).+?\1/g;
// `[text](target)`, and the definition `[name]: target`.
const LINK = /\]\(([^)\s]+)[^)]*\)|^\[[^\]^]+\]: +(\S+)/gm;
const ELSEWHERE = /^[a-z]+:/;

const linksOf = (page) =>
  [...proseOf(page).replace(CODE, '').matchAll(LINK)]
    .map(([, inline, defined]) => inline ?? defined)
    .filter((link) => !ELSEWHERE.test(link));

/** The anchors that GitHub gives a page's headings. It numbers one that is repeated. */
function anchorsOf(page) {
  const names = [...proseOf(page).matchAll(/^#+ +(.*)/gm)].map(([, heading]) =>
    heading
      .trim()
      .replace(/\]\([^)]*\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return names.map((name, index) => {
    const earlier = names.slice(0, index).filter((other) => other === name).length;
    return earlier === 0 ? name : `${name}-${earlier}`;
  });
}

/** Whether the checkout has a path, in this very case, which GitHub needs and macOS does not. */
const exists = (path) =>
  path === '.' ||
  (exists(posix.dirname(path)) &&
    readdirSync(join(ROOT, posix.dirname(path))).includes(posix.basename(path)));

function resolves(page, link) {
  const [path, anchor] = link.split('#').map(decodeURIComponent);
  const folder = path.startsWith('/') ? '.' : posix.dirname(page);
  const target = path === '' ? page : posix.join(folder, path).replace(/\/$/, '');
  if (!exists(target)) return false;
  if (anchor === undefined) return true;
  // GitHub shows a folder's README below its files.
  const shown = target.endsWith('.md') ? target : posix.join(target, 'README.md');
  return allPages().includes(shown) && anchorsOf(shown).includes(anchor);
}

test.for(allPages())('each link of %s leads to a file, or to a heading', (page) => {
  expect(linksOf(page).filter((link) => !resolves(page, link))).toEqual([]);
});

test('links are found, and a wrong one is told from a right one', () => {
  expect(linksOf('README.md')).toContain('CONTRIBUTING.md');
  const right = ['../../CONTRIBUTING.md#contributing', '../../packages/builtins#pyenumbuiltins'];
  const wrong = ['../CONTRIBUTING.md', '../../contributing.md', '../../CONTRIBUTING.md#nowhere'];
  const found = [...right, ...wrong].filter((link) => resolves('docs/reference/page.md', link));
  expect(found).toEqual(right);
});
