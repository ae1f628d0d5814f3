import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PAGES, readPage } from '../../../harness/manual/pages.ts';
import manifest from '../package.json' with { type: 'json' };
import { cases } from '../src/index.ts';
import { BIN, fork, project, ROOT } from './project.ts';

const [NUMBERS, ARRAYS] = ['builtins.repr_of_numbers', 'builtins.repr_of_arrays'];
const BOTH = ['--filter', NUMBERS, '--filter', ARRAYS];
const FORK = ['--impl', 'builtins=./fork.mjs'];

const broken = (files) =>
  project({
    'fork.mjs': fork(
      'builtins',
      `export const repr = (x) => (x === 0 ? '<&\\x7f>' : real.repr(x));`,
    ),
    ...files,
  }).copy('builtins');

test.each([
  [['--fliter'], "Unknown option '--fliter'. See --help"],
  [['./fork'], "Unexpected argument './fork'"],
  [['--from'], 'argument missing'],
  [['--filter', ' '], '--filter needs a value'],
  [['--from', 'a', '--from', 'b'], '--from is given twice'],
  [['--from', 'nowhere'], 'nowhere is not a folder'],
  [['--filter', 'zzz'], "no case matches --filter 'zzz'"],
  [['--upstream-only', '--filter', NUMBERS], "matches only the suite's own cases"],
  [['--impl', './core.js'], '--impl takes NAME=SOURCE'],
  [['--impl', 'core=./core.js'], "unknown package 'core': use builtins, enum-core"],
  [['--impl', 'builtins=a', '--impl', '@pyenum/builtins=b'], '--impl builtins is given twice'],
  [['--impl', 'builtins=./none.js'], "'./none.js' is neither a file"],
  [['--impl', 'builtins=none'], "'none' is neither a file"],
  [['--expect-failures', 'none.txt'], 'cannot read none.txt'],
  [['--junit', '.'], 'cannot write .'],
])('%j is refused', (args, text) => {
  const { status, stdout, stderr } = project().run(...args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^pyenum-conformance: .*\n$/);
  expect(stderr).toContain(text);
});

test('--help and the manual name the same options', () => {
  const { status, stdout } = project().run('--help');
  const manual = readPage(PAGES.conformance);
  expect(status).toBe(0);
  expect(manual.match(/(?<=^\| `)--[a-z-]+/gm)).toEqual(
    stdout.match(/(?<=^ {2}(-\w, )?)--[a-z-]+/gm),
  );
});

test('--list prints what --filter chooses: an id, a package, or part of an id', () => {
  const list = (...args) =>
    project()
      .run('--list', ...args)
      .stdout.trim()
      .split('\n');
  const ids = (keep) => cases.filter(keep).map((item) => item.id);
  expect(list()).toEqual(ids(() => true));
  expect(list(...BOTH)).toEqual([NUMBERS, ARRAYS]);
  expect(list('--filter', 'enum-flags')).toEqual(ids((item) => item.package === 'enum-flags'));
  expect(list('--filter', 'BUILTINS.REPR_OF_NUM')).toEqual([NUMBERS]);
  expect(JSON.parse(project().run('--list', '--json').stdout)).toEqual({ cases });
});

test('--upstream-only lists every port and no other case, and narrows a filter', () => {
  const list = (...args) =>
    JSON.parse(project().run('--upstream-only', '--list', '--json', ...args).stdout).cases;
  const ports = cases.filter((item) => item.upstream);
  expect(list()).toEqual(ports);
  expect(list('--filter', 'enum-flags')).toEqual(
    ports.filter((item) => item.package === 'enum-flags'),
  );
});

test('with --upstream-only, a fork may drop what Python lacks, but not what it has', () => {
  const run = (changes, ...args) =>
    project({ 'fork.mjs': fork('named-constant', changes), 'known.txt': NUMBERS })
      .copy('builtins')
      .copy('named-constant')
      .run('--impl', 'named-constant=./fork.mjs', '--filter', 'named-constant', ...args);
  const withoutOurs = 'export const defineConstants = undefined;';
  expect(run(withoutOurs).status).toBe(1);
  // The list may name a case that is left out.
  expect(run(withoutOurs, '--upstream-only', '--expect-failures', 'known.txt').status).toBe(0);
  expect(run('export const NamedConstant = () => ({});', '--upstream-only').status).toBe(1);
});

test("--version and the report give the versions in the installed packages' manifests", () => {
  const here = project({
    'fork/package.json': '{ "name": "acme", "version": "2.0.0+acme" }',
    'fork/index.js': '',
  }).copy('builtins');
  expect(here.run('--version')).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
  const args = ['--impl', 'enum-core=./fork', '--filter', NUMBERS];
  const { version } = JSON.parse(
    readFileSync(join(ROOT, 'packages/builtins/package.json'), 'utf8'),
  );
  expect(
    here
      .run(...args)
      .stdout.split('\n')
      .slice(0, 4),
  ).toEqual([
    `pyenum-conformance ${manifest.version}`,
    '',
    `builtins        ${join('node_modules/@pyenum/builtins/dist/index.js')} (${version})`,
    `enum-core       ${join('fork/index.js')} (2.0.0+acme)`,
  ]);
  expect(JSON.parse(here.run(...args, '--json').stdout).versions).toEqual({
    conformance: manifest.version,
    builtins: version,
    'enum-core': '2.0.0+acme',
  });
});

test('a failure is reported plainly in a pipe, with a command that reruns it alone', () => {
  const here = broken();
  const { status, stdout } = here.run(...FORK, ...BOTH, '--from', here.folder);
  expect(status).toBe(1);
  expect(stdout).not.toContain('\x1b');
  expect(stdout).toContain(`FAIL ${NUMBERS} (builtins)`);
  expect(stdout).toContain('  expected: "0"\n  actual:   "<&\x7f>"\n');
  expect(stdout).toMatch(/^enum-core +absent/m);
  expect(stdout).toMatch(/^builtins +1 +0 +0 +0 +1 +1 +0 +0$/m);
  const [, rerun] = /rerun: +npx pyenum-conformance (.*)/.exec(stdout);
  const again = execSync(`node "${BIN}" ${rerun} || echo failed`, { cwd: here.folder });
  expect(String(again)).toMatch(/^0 passed, 1 failed, 0 skipped.*\nfailed/m);
});

test('--json and --junit hold every result', () => {
  const here = broken();
  const flags = 'enum-flags.has_every_export';
  const { stdout } = here.run(
    ...FORK,
    ...BOTH,
    '--filter',
    flags,
    '--json',
    '--junit',
    'out/a.xml',
  );
  const common = { upstream: null, package: 'builtins' };
  const absent = 'needs @pyenum/enum-flags, which is absent';
  expect(JSON.parse(stdout)).toEqual({
    summary: { passed: 1, failed: 1, skipped: 1, notApplicable: 0 },
    ports: { exact: 0, partial: 0, differs: 0, notApplicable: 0 },
    // A lone file has no version.
    versions: { conformance: manifest.version },
    cases: [
      {
        ...common,
        id: NUMBERS,
        status: 'failed',
        reason: 'check 1 failed\nexpected: "0"\nactual: "<&\x7f>"',
      },
      { ...common, id: ARRAYS, status: 'passed' },
      { ...common, id: flags, package: 'enum-flags', status: 'skipped', reason: absent },
    ],
  });
  const xml = readFileSync(join(here.folder, 'out/a.xml'), 'utf8');
  expect(xml).toContain(
    '<testsuite name="builtins" tests="2" failures="1" errors="0" skipped="0">',
  );
  expect(xml).toContain('actual: &#34;&#60;&#38;\ufffd&#62;&#34;</failure>');
  expect(xml).toContain(`name="${flags}"><skipped message="${absent}"/>`);
  // Jenkins' junit-10.xsd refuses an attribute that it does not list, and requires a suite's first four.
  const shapes = xml.match(/<\w[^>]*/g).map((tag) => tag.replace(/^<|="[^"]*"|\/$/g, ''));
  expect([...new Set(shapes)]).toEqual([
    'testsuites name tests failures errors',
    'testsuite name tests failures errors skipped',
    'testcase classname name',
    'failure message',
    'skipped message',
  ]);
});

test('long output reaches a slow reader whole, and a reader may leave early', () => {
  const command = `node "${BIN}" --json --impl builtins=./fork.mjs`;
  const long = fork('builtins', `export const repr = () => 'x'.repeat(2000), equals = repr;`);
  const options = { cwd: broken({ 'fork.mjs': long }).folder, encoding: 'utf8', maxBuffer: 1e8 };
  const output = execSync(`${command} | (sleep 2; cat)`, options);
  expect(output.length).toBeGreaterThan(65_536);
  expect(JSON.parse(output).cases).toHaveLength(cases.length);
  expect(execSync(`(${command} | head -n 1) 2>&1`, options)).toBe('{\n');
});

describe('--expect-failures', () => {
  const run = (content) =>
    broken({ 'known.txt': content }).run(...FORK, ...BOTH, '--expect-failures', 'known.txt');
  const utf16 = () => Buffer.from(`\ufeff${NUMBERS}\r\n`, 'utf16le');

  test.each([
    ['plain', NUMBERS],
    ['marked, padded and with CRLF', `\ufeff  ${NUMBERS}\t\xa0\r\n\r\n${NUMBERS}\r\n`],
    ['commented, in Latin-1', Buffer.from(`# zéro\r${NUMBERS} # why\r#${ARRAYS}`, 'latin1')],
    ['UTF-16LE', utf16()],
    ['UTF-16BE', utf16().swap16()],
  ])('reads a file that is %s', (_form, content) => {
    const { status, stdout } = run(content);
    expect(stdout).toContain('SKIP 1 case: expected failure');
    expect(status).toBe(0);
  });

  test('fails on an unexpected pass', () => {
    const { status, stdout } = run(`${NUMBERS}\n${ARRAYS}\n`);
    expect(stdout).toContain('passed, but known.txt:2 expects it to fail');
    expect(status).toBe(1);
  });

  test.each([
    [
      '\nrepr_of_numbers',
      `known.txt:2: no case has the id "repr_of_numbers". Did you mean ${NUMBERS}?`,
    ],
    [utf16().subarray(2), 'known.txt is not text: save it as UTF-8'],
  ])('refuses a file that it cannot use: %#', (content, text) => {
    expect(run(content)).toEqual({
      status: 2,
      stdout: '',
      stderr: `pyenum-conformance: ${text}\n`,
    });
  });
});
