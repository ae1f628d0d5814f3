// Jest and iframes have built-in classes of their own, and a bundler may drop strict mode.
import { constants, createContext, runInContext, runInNewContext } from 'node:vm';
import { equals, format, repr } from '@pyenum/builtins';
import { Enum } from '@pyenum/enum-core';
import { NamedConstant } from '@pyenum/named-constant';
import { NamedTuple } from '@pyenum/named-tuple';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { LIBRARIES } from '../../scripts/packages.js';

test.for([
  ['new Date(0)', new Date(0), '1970-01-01T00:00:00.000Z'],
  ['new Set([1])', new Set([1]), 'Set(1) { 1 }'],
  ['new Map([[1, 2]])', new Map([[1, 2]]), 'Map(1) { 1 => 2 }'],
  ['new Number(1)', 1, '1'],
  ['new String("a")', 'a', "'a'"],
  ['[{ a: 1 }]', [{ a: 1 }], '[{ a: 1 }]'],
])('%s from another realm is the same value', ([source, local, text]) => {
  const foreign = runInNewContext(source);
  const [Local, Foreign] = [local, foreign].map((A) => Enum('E', { A }));
  expect([equals(foreign, local), equals(local, foreign), repr(foreign)]).toEqual([
    true,
    true,
    text,
  ]);
  expect(Local(foreign)).toBe(Local.A);
  expect(Foreign(local)).toBe(Foreign.A);
  expect(JSON.stringify(Foreign.A)).toBe(JSON.stringify(Local.A));
  expect(NamedConstant('C', { A: local })(foreign).name).toBe('A');
});

test('dates, patterns and errors from another realm order and print', () => {
  const [date, pattern, error] = runInNewContext('[new Date(1), /a/, new TypeError("b")]');
  const Span = NamedTuple('Span', 'start');
  expect(Span(date).compare(Span(new Date(0)))).toBe(1);
  expect(format(date, '.3')).toBe(format(new Date(1), '.3'));
  expect(repr([pattern, error])).toBe('[/a/, TypeError: b]');
});

test('every case passes in a sloppy bundle of all the packages, in another realm', async () => {
  const entries = LIBRARIES.flatMap((item) => item.entries).filter(
    (name) => name !== 'conformance',
  );
  const contents = `
    import { cases, runCase } from '@pyenum/conformance';
    ${entries.map((name, index) => `import * as p${index} from '@pyenum/${name}';`).join('\n')}
    const packages = { ${entries.map((name, index) => `'${name}': p${index}`)} };
    Promise.all(cases.map((item) => runCase(item, packages))).then(report);`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  // This repository's tsconfig would make the bundle strict.
  const [{ text }] = buildSync({ stdin, bundle: true, write: false, tsconfigRaw: {} }).outputFiles;
  expect(text).toMatch(/^\(\(\) => \{\n(?! *"use strict")/);
  const results = await new Promise((report) => {
    const globals = { report, structuredClone, setTimeout, TextEncoder, TextDecoder, URL };
    // An ordinary global object is much quicker to read than one that Node intercepts.
    runInContext(text, Object.assign(createContext(constants.DONT_CONTEXTIFY), globals));
  });
  const others = results.filter(({ status }) => status !== 'passed' && status !== 'notApplicable');
  expect([...others].map(({ id, actual }) => `${id}: ${actual}`)).toEqual([]);
  expect(results.length).toBeGreaterThan(1000);
});
