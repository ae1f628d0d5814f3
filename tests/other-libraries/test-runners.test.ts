import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';

const cwd = join(import.meta.dirname, 'fixtures/runners');

function run(bin, ...args) {
  const script = join(import.meta.dirname, '../../node_modules', bin);
  const { stdout, stderr } = spawnSync(process.execPath, [script, ...args], {
    cwd,
    encoding: 'utf8',
  });
  return stripVTControlCharacters(stdout + stderr);
}

function jest(settings, ...args) {
  const config = {
    rootDir: cwd,
    testRegex: 'spec\\.cjs$',
    transform: {},
    watchman: false,
    ...settings,
  };
  return run('jest/bin/jest.js', '--runInBand', '--config', JSON.stringify(config), ...args);
}

const runners = {
  vitest: (spec) => run('vitest/vitest.mjs', 'run', spec),
  'Jest with the tester': (spec) => jest({ setupFilesAfterEnv: ['./tester.cjs'] }, spec),
};

test.each(Object.keys(runners))('in %s, two different members are never equal', (name) => {
  expect(runners[name]('equality')).toMatch(/Tests:? +8 passed/);
});

test('Jest needs the tester only for combinations of flags', () => {
  expect(jest({}, 'equality', '-t', '^(?!combinations)')).toMatch(/Tests: +1 skipped, 7 passed/);
});

const diffsIn = (output) =>
  output
    .split('\n')
    .filter((line) => /^\s*[-+] (?!Expected|Received)/.test(line))
    .map((line) => line.trim().replace(/\s+/, ' '));

test.each(Object.keys(runners))('%s shows members by their repr in a diff', (name) => {
  expect(diffsIn(runners[name]('failures'))).toEqual([
    '- <Color.GREEN: 2>',
    '+ <Color.RED: 1>',
    '- 1,',
    '+ <Level.LOW: 1>,',
    '- "status": <HTTPStatus.GONE: 410>,',
    '+ "status": <HTTPStatus.OK: 200>,',
    '- <Perm.R|X: 5>',
    '+ <Perm.R|W: 3>',
  ]);
});

const AS_OBJECTS = ['- "y": 333,', '+ "y": 222,'];

test('vitest shows the items in which two tuples differ', () => {
  expect(diffsIn(runners.vitest('tuples'))).toEqual(['- 333,', '+ 222,', ...AS_OBJECTS]);
});

test('Jest fails unequal tuples, but shows a diff only of their objects', () => {
  const output = jest({}, 'tuples');
  expect(output).toMatch(/Tests: +2 failed/);
  expect(output).toContain('TypeError: Point: values not provided for field(s): y');
  expect(diffsIn(output)).toEqual(AS_OBJECTS);
});
