import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { project } from '../../harness/project.ts';
import { tarballs } from '../../harness/tarballs.ts';

const PRESENT = ['builtins', 'enum-core'];
const { folder: app, install, read, run, write } = project();
const conformance = (...args) =>
  run('npx', '--offline', '--no', '--', 'pyenum-conformance', ...args);

let whole: ReturnType<typeof conformance>;

beforeAll(() => {
  install(...tarballs(...PRESENT, 'conformance'));
  whole = conformance('--json');
});

test('beside enum-core alone, the suite passes what applies and skips the rest', () => {
  const { status, stdout } = whole;
  const { cases } = JSON.parse(stdout);
  const having = (wanted) => cases.filter((item) => item.status === wanted);
  expect(having('failed')).toEqual([]);
  expect([...new Set(having('passed').map((item) => item.package))]).toEqual(PRESENT);
  expect(having('skipped').length).toBeGreaterThan(0);
  for (const { reason } of having('skipped'))
    expect(reason).toMatch(/flags|values|http-status|named-/);
  expect(status).toBe(0);
  const some = conformance('--filter', 'builtins', '--filter', 'enum-flags');
  expect(some.stdout).toMatch(/^enum-flags +absent: its cases are skipped$/m);
});

test('pointed at a copy with one behaviour broken, it fails with a useful report', () => {
  cpSync(join(app, 'node_modules/@pyenum'), join(app, 'copy/node_modules/@pyenum'), {
    recursive: true,
  });
  const file = 'copy/node_modules/@pyenum/enum-core/dist/index.js';
  write({ [file]: read(file).replaceAll('is not a valid', 'is no valid') });

  const { status, stdout, stderr } = conformance('--from', 'copy');
  const report =
    /^FAIL (\S+) \(enum-core\)\n {2}upstream: test_enum\.\S+\n {2}reason: .*\n {2}expected: .*is not a valid.*\n {2}actual: .*is no valid.*\n {2}rerun: +npx pyenum-conformance (.*)/m;
  expect(stdout).toMatch(report);
  expect([status, stderr]).toEqual([1, '']);
  const [, id, rerun] = report.exec(stdout);
  const again = JSON.parse(conformance(...rerun.split(' '), '--json').stdout);
  expect(again.cases).toMatchObject([{ id, status: 'failed' }]);
});

const MAIN = `
  const packages = { builtins, 'enum-core': core };
  Promise.all(cases.map((item) => runCase(item, packages))).then((results) => {
    const ids = (status) => results.filter((item) => item.status === status).map(({ id }) => id);
    report(JSON.stringify({ failed: ids('failed'), passed: ids('passed') }));
  });`;

function expectSameAsCommand(text) {
  const passed = JSON.parse(whole.stdout).cases.filter((item) => item.status === 'passed');
  expect(JSON.parse(text)).toEqual({ failed: [], passed: passed.map(({ id }) => id) });
}

test('the library gives the same results from CommonJS', () => {
  const source = `
    const { cases, runCase } = require('@pyenum/conformance');
    const [builtins, core] = [require('@pyenum/builtins'), require('@pyenum/enum-core')];
    const report = console.log; ${MAIN}`;
  write({ 'main.cjs': source });
  expectSameAsCommand(run('node', '--no-experimental-require-module', 'main.cjs').stdout);
});

test('the library gives the same results bundled for a browser, without Node or eval', async () => {
  const contents = `
    import { cases, runCase } from '@pyenum/conformance';
    import * as builtins from '@pyenum/builtins';
    import * as core from '@pyenum/enum-core'; ${MAIN}`;
  const options = { bundle: true, platform: 'browser', write: false };
  const [bundle] = buildSync({ ...options, stdin: { contents, resolveDir: app } }).outputFiles;
  const text = await new Promise((report) => {
    const globals = { report, structuredClone, setTimeout, TextEncoder, TextDecoder, URL };
    runInContext(bundle.text, createContext(globals, { codeGeneration: { strings: false } }));
  });
  expectSameAsCommand(text);
});
