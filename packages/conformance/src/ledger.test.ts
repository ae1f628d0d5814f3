import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cases } from './index.ts';

function rows(name) {
  const text = readFileSync(new URL(`../upstream/${name}.tsv`, import.meta.url), 'utf8');
  const [, ...lines] = text.trim().split(/\r?\n/);
  return lines.map((line) => line.split('\t')).map(([id, method = id]) => ({ id, method }));
}

const [testEnum, others, aenum] = [rows('test_enum'), rows('others'), rows('aenum')];
const methodOf = new Map([...testEnum, ...others, ...aenum].map(({ id, method }) => [id, method]));
const entries = cases.filter((item) => item.upstream !== null);
const portedIds = new Set(entries.filter((item) => !item.notApplicable).map((item) => item.id));
const ported = (list) => list.filter(({ id }) => portedIds.has(id));
const countMethods = (list) => new Set(list.map(({ method }) => method)).size;

test('the upstream lists are whole', () => {
  expect([testEnum.length, countMethods(testEnum), others.length, aenum.length]).toEqual([
    1077, 270, 92, 64,
  ]);
});

test('every upstream id is ported or not applicable', () => {
  const known = new Set(entries.map((item) => item.upstream));
  expect([...methodOf.keys()].filter((id) => !known.has(id))).toEqual([]);
});

test('no entry names an upstream test that does not exist', () => {
  expect(entries.map((item) => item.upstream).filter((id) => !methodOf.has(id))).toEqual([]);
});

test('every id stands once, and needs no quoting', () => {
  const ids = cases.map((item) => item.id);
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
  expect(ids.filter((id) => !/^[\w.-]+\w$/.test(id))).toEqual([]);
});

test('every note is a phrase', () => {
  const notes = cases.flatMap(({ omits, differs, notApplicable }) => [
    omits,
    differs,
    notApplicable,
  ]);
  expect(notes.filter((note) => note !== undefined && !/\S \S/.test(note))).toEqual([]);
});

test('every method that is not applicable has a reason of its own', () => {
  const users = new Map();
  for (const { id, notApplicable } of entries.filter((item) => item.notApplicable)) {
    users.set(notApplicable, (users.get(notApplicable) ?? new Set()).add(methodOf.get(id)));
  }
  expect([...users].filter(([, methods]) => methods.size > 1)).toEqual([]);
});

test.each([
  ['methods of test_enum', 220, countMethods(ported(testEnum))],
  ['runs of test_enum', 950, ported(testEnum).length],
  ['other tests', 75, ported(others).length],
  ['tests of what only aenum has', 52, ported(aenum).length],
])('of the %s, at least %i are ported', (_what, least, count) => {
  expect(count).toBeGreaterThanOrEqual(least);
});
