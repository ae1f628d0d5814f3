import { expect, test } from 'vitest';
import { fork, project, ROOT } from './project.ts';

const STACK = /^\s+at |node:internal/m;

const run = (name, source) =>
  project({ 'fork.mjs': source }).run(
    '--from',
    ROOT,
    '--impl',
    `${name}=./fork.mjs`,
    '--filter',
    name,
  );

test.each([
  [
    'builtins',
    'takes true for 1',
    'export const equals = (a, b) => a == b || real.equals(a, b);',
    'equals_on_other',
  ],
  [
    'builtins',
    'quotes as JSON does',
    "export const repr = (x) => typeof x === 'string' ? JSON.stringify(x) : real.repr(x);",
    'repr_of_a_string',
  ],
  [
    'builtins',
    'has one class for two errors',
    'export const KeyError = real.ValueError;',
    'KeyError',
  ],
  ['enum-core', 'lets unique pass aliases', 'export const unique = (type) => type;', 'TestUnique'],
  ['enum-flags', 'has no strict Flag', 'export const Flag = real.IntFlag;', 'TestPlainFlagClass'],
])('a fork of %s that %s fails', (name, _fault, change, id) => {
  const { status, stdout, stderr } = run(name, fork(name, change));
  expect(stdout).toMatch(new RegExp(`^FAIL \\S*${id}`, 'm'));
  expect(stdout).not.toMatch(STACK);
  expect([status, stderr]).toEqual([1, '']);
});

test('a missing export is reported once', () => {
  const source = fork('builtins', 'export const equals = undefined;');
  const { status, stdout } = project({ 'fork.mjs': source })
    .copy('builtins')
    .run('--impl', 'builtins=./fork.mjs');
  expect(stdout.match(/@pyenum\/builtins does not export equals/g)).toHaveLength(1);
  expect(stdout).toMatch(/also: +\d+ cases more, for the same reason/);
  expect(stdout).not.toMatch(STACK);
  expect(status).toBe(1);
});

test.each([
  [
    "throw new Error('boom');",
    /builtins failed to load\n {2}from: .*fork\.mjs\n {2}error: Error: boom/,
  ],
  ['throw { code: 7 };', /error: \{ code: 7 \}/],
  ['export const = 1;', /error: SyntaxError/],
  ["import 'left-out';", /Cannot find package 'left-out'/],
  ['process.exit(0);', /it called process\.exit/],
  ['await new Promise(() => {});', /waits for something that never happens/],
  [
    "setTimeout(() => { throw new Error('late'); }); await new Promise(() => {});",
    /ended the run: Error: late/,
  ],
])('a fork that is `%s` cannot be run', (source, text) => {
  const { status, stdout, stderr } = run('builtins', source);
  expect(stderr).toMatch(text);
  expect(stderr).not.toMatch(STACK);
  expect([status, stdout]).toEqual([2, '']);
});

test('a timer that a fork leaves running does not hold up the end', () => {
  const here = project({ 'fork.mjs': fork('builtins', 'setInterval(() => {}, 1000);') }).copy(
    'builtins',
  );
  expect(here.run('--impl', 'builtins=./fork.mjs', '--filter', 'repr_of_numbers').status).toBe(0);
});
