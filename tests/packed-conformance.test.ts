import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createContext, runInContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const PRESENT = ['builtins', 'enum-core'];
let app: string;

const run = (command, ...args) =>
  spawnSync(command, args, { cwd: app, encoding: 'utf8', maxBuffer: 1e8 });
const conformance = (...args) =>
  run('npx', '--offline', '--no', '--', 'pyenum-conformance', ...args);

beforeAll(() => {
  app = mkdtempSync(join(tmpdir(), 'pyenum-packed-'));
  const workspaces = [...PRESENT, 'conformance'].map((name) => `--workspace=packages/${name}`);
  const pack = ['pack', '--silent', '--pack-destination', app, ...workspaces];
  const tarballs = execFileSync('npm', pack, { cwd: ROOT, encoding: 'utf8' }).trim().split('\n');
  writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
  execFileSync('npm', ['install', '--offline', '--no-audit', ...tarballs], { cwd: app });
});

afterAll(() => rmSync(app, { recursive: true }));

test('beside enum-core alone, the suite passes what applies and skips the rest', () => {
  const { status, stdout } = conformance('--json');
  const { cases } = JSON.parse(stdout);
  const having = (wanted) => cases.filter((item) => item.status === wanted);
  expect(having('failed')).toEqual([]);
  expect([...new Set(having('passed').map((item) => item.package))]).toEqual(PRESENT);
  expect(having('skipped').length).toBeGreaterThan(0);
  for (const { reason } of having('skipped')) expect(reason).toMatch(/flags|http-status|named-/);
  expect(status).toBe(0);
  expect(conformance().stdout).toMatch(/^enum-flags +absent: its cases are skipped$/m);
});

test('pointed at a copy with one behaviour broken, it fails with a useful report', () => {
  cpSync(join(app, 'node_modules/@pyenum'), join(app, 'copy/node_modules/@pyenum'), {
    recursive: true,
  });
  const file = join(app, 'copy/node_modules/@pyenum/enum-core/dist/index.js');
  writeFileSync(file, readFileSync(file, 'utf8').replaceAll('is not a valid', 'is no valid'));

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
  const passed = JSON.parse(conformance('--json').stdout).cases.filter(
    (item) => item.status === 'passed',
  );
  expect(JSON.parse(text)).toEqual({ failed: [], passed: passed.map(({ id }) => id) });
}

test('the library gives the same results from CommonJS', () => {
  const source = `
    const { cases, runCase } = require('@pyenum/conformance');
    const [builtins, core] = [require('@pyenum/builtins'), require('@pyenum/enum-core')];
    const report = console.log; ${MAIN}`;
  writeFileSync(join(app, 'main.cjs'), source);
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
