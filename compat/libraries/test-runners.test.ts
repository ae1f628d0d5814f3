import assert from 'node:assert';
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { NamedTuple } from '@pyenum/named-tuple';
import { beforeAll, describe, expect, test } from 'vitest';
import { tool } from '../../harness/project.ts';
import { installed } from '../installed.ts';

const cwd = join(import.meta.dirname, 'fixtures/runners');
const SPECS = ['verdicts', 'snapshots', 'failures'];

function run(script, ...args) {
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=512', script, ...args],
    // In CI mode neither runner writes a snapshot.
    { cwd, encoding: 'utf8', timeout: 100_000, env: { ...process.env, CI: '1' } },
  );
  return stripVTControlCharacters(stdout + stderr);
}

function jest(settings, ...specs) {
  const config = { rootDir: cwd, testRegex: 'spec\\.cjs$', transform: {}, watchman: false };
  return run(
    installed('jest', 'bin/jest.js').path,
    '--config',
    JSON.stringify({ ...config, ...settings }),
    ...specs,
  );
}

const diffsIn = (output) =>
  output
    .split('\n')
    .filter((line) => /^\s*[-+] (?!Expected|Received)/.test(line))
    .map((line) => line.trim().replace(/\s+/, ' '));

/** The lines in which the failures differ. `trimmed` is the runner's name for a part of a member. */
const expectedDiffs = (trimmed) => [
  ...['- "item": 2,', '+ "item": 1,'],
  ...['- "item": 2,', '+ "item": 1,'],
  ...['- "item": "ObjectContaining",', '+ "item": "ArrayContaining",'],
  ...['- "item": 5,', '+ "item": 3,'],
  ...[`- "item": "${(1n << 99n) + (1n << 40n)}",`, `+ "item": "${(1n << 99n) + 1n}",`],
  ...['- "item": 410,', '+ "item": 200,'],
  ...['- 5', '+ 3'],
  ...['- 333,', '+ 222,'],
  ...['- "s": "pending",', `+ "s": ${trimmed} {`, '+ "name": "PENDING",', '+ "value": "pending",'],
  ...['+ Symbol(pyenum.owner): [Function Order],', '+ },'],
  ...['- 1,', '+ Level {', '+ "name": "A",', '+ "value": 1,'],
  ...['+ Symbol(pyenum.owner): [Function Level],', '+ },'],
];

describe('Jest', () => {
  let output = '';
  beforeAll(() => {
    // With a limit on memory, Jest uses workers however short the files are.
    const inWorkers = { maxWorkers: 2, workerIdleMemoryLimit: '1GB' };
    output = jest(inWorkers, ...SPECS, 'worker.spec');
  }, 120_000);

  test('every matcher gives the right verdict, and a snapshot has reprs', () => {
    for (const spec of ['verdicts', 'snapshots', 'worker']) {
      expect(output).toContain(`PASS ./${spec}.spec.cjs`);
    }
    expect(output).toMatch(/Tests: +10 failed, 318 passed/);
  });

  test('a failure has a diff', () => {
    const [failures] = output.split('Summary of all failing tests');
    expect(diffsIn(failures)).toEqual(expectedDiffs('Object'));
  });

  test('without globals, only snapshots need a line', { timeout: 120_000 }, () => {
    expect(jest({ injectGlobals: false }, 'no-globals')).toMatch(/Tests: +2 passed, 2 total/);
  });
});

describe('vitest', () => {
  let output = '';
  beforeAll(() => {
    output = run(tool('vitest/vitest.mjs'), 'run', '--reporter=default', ...SPECS);
  }, 120_000);

  test('every matcher gives the right verdict, and a snapshot has reprs', () => {
    for (const spec of ['verdicts', 'snapshots']) expect(output).toContain(`✓ ${spec}.spec.cjs`);
    expect(output).toMatch(/Tests +10 failed \| 317 passed/);
  });

  test('a failure has a diff', () => expect(diffsIn(output)).toEqual(expectedDiffs('Order')));
});

describe('node:assert', () => {
  const everyMember = createRequire(import.meta.url)('./fixtures/every-member.cjs');
  const [members, twins] = [everyMember(), everyMember()];

  test.for(Object.keys(members))('%s: a member equals only itself', (kind) => {
    const [member, other] = members[kind];
    assert.deepStrictEqual({ member }, { member });
    for (const wrong of [other, twins[kind][0], member.value]) {
      expect(() => assert.deepStrictEqual([wrong], [member])).toThrow(assert.AssertionError);
      expect(() => assert.strictEqual(wrong, member)).toThrow(assert.AssertionError);
    }
  });

  test('the loose deepEqual tells apart the members of enums with different names', () => {
    expect(() => assert.deepEqual(members.Enum[0], members.IntEnum[0])).toThrow(
      assert.AssertionError,
    );
  });

  test('tuples are equal by their type and their items', () => {
    const [Point, Size] = [NamedTuple('Point', 'x y'), NamedTuple('Size', 'w h')];
    assert.deepStrictEqual(Point(1, 2).replace({ y: 3 }), Point(1, 3));
    for (const wrong of [Point(1, 2), Size(1, 3)]) {
      expect(() => assert.deepStrictEqual(wrong, Point(1, 3))).toThrow(assert.AssertionError);
    }
  });
});
