import { describe, expect, test } from 'vitest';
import { notApplicable, own, port } from './case.ts';
import { runAll } from './cli/run-all.ts';
import { enter } from './ledger.ts';
import { notApplicableEach, portEach } from './matrix.ts';
import { runCase } from './run.ts';

const CORE = { 'enum-core': {} };
const entry = (body) => enter(own('a case', body), 'enum-core');
const run = (body, packages = CORE) => runCase(entry(body), packages);
const attempt = (action) => {
  try {
    action();
  } catch {}
};

describe('a case', () => {
  test('passes when its checks hold, after any await', async () => {
    const result = await run(async (_api, check) => check.same(await 1, 1));
    expect(result).toEqual({
      id: 'enum-core.a_case',
      upstream: null,
      package: 'enum-core',
      status: 'passed',
    });
  });

  test('fails when it checks nothing', async () => {
    expect(await run(() => {})).toMatchObject({
      status: 'failed',
      reason: 'the case checked nothing',
    });
  });

  test('fails when it throws, with the cause', async () => {
    const cause = new RangeError('far');
    const result = await run(() => Promise.reject(cause));
    expect(result).toMatchObject({ status: 'failed', actual: 'RangeError: far' });
    expect(result.error.cause).toBe(cause);
  });

  test('fails even when the failed check is caught', async () => {
    const result = await run((_api, check) => {
      attempt(() => check.same(1, 2));
      check.same(1, 1);
    });
    expect(result.error.message).toBe('enum-core.a_case: check 1 failed\nexpected: 2\nactual:   1');
  });

  test('is skipped without its package, or one that it reads inside throws', async () => {
    const body = (api, check) => check.throws(() => api.Flag(), TypeError);
    expect(await run(body, {})).toMatchObject({
      status: 'skipped',
      reason: 'needs @pyenum/enum-core, which is absent',
    });
    expect(await run(body)).toMatchObject({
      status: 'skipped',
      reason: 'needs @pyenum/enum-flags, which is absent',
    });
  });

  test('that never ends fails in the command, and ends the run', async () => {
    const endless = entry(() => {
      for (;;);
    });
    const results = await runAll([endless, entry((_api, check) => check.ok(1))], CORE, 0.05);
    expect(results.map(({ status, reason }) => [status, reason])).toEqual([
      ['failed', 'did not end within 0.05 s'],
      ['skipped', 'not run, because enum-core.a_case did not end'],
    ]);
  });
});

describe('a name', () => {
  const [home, other] = [{ builtins: { repr: 'home' } }, { 'named-tuple': { repr: 'other' } }];

  test.each([
    ['own', { ...home, ...other, 'enum-core': { repr: 'own' } }],
    ['home', { ...home, ...other, ...CORE }],
    ['other', { ...other, ...CORE }],
  ])('comes from the %s package', async (source, packages) => {
    expect((await run(({ repr }, check) => check.same(repr, source), packages)).status).toBe(
      'passed',
    );
  });

  test('fails the case when its home is there without it', async () => {
    const result = await run((api) => api.repr, { ...CORE, ...other, builtins: {} });
    expect(result).toMatchObject({
      status: 'failed',
      reason: '@pyenum/builtins does not export repr',
    });
  });
});

test('ids are completed, and a matrix gives each class its notes', async () => {
  const classes = [
    { name: 'A', setUp: () => 'a', omits: 'one part' },
    { name: 'B', setUp: () => 'b', package: 'enum-flags' },
  ];
  const notes = ({ name }) => (name === 'A' ? { omits: 'another' } : { notApplicable: 'no such' });
  const drafts = [
    portEach(classes, 'test_x', notes, (_api, check, fixture) => check.same(fixture, 'a')),
    notApplicableEach(classes.slice(1), 'test_y', 'none'),
    port('aenum.C.test_z', { differs: 'in this' }, (_api, check) => check.ok(1)),
    notApplicable('D.test_w', 'neither'),
  ];
  const results = drafts.flat().map((draft) => runCase(enter(draft, 'enum-core'), CORE));
  expect(await Promise.all(results)).toMatchObject([
    {
      upstream: 'test_enum.A.test_x',
      package: 'enum-core',
      status: 'passed',
      omits: 'one part; another',
    },
    { id: 'test_enum.B.test_x', package: 'enum-flags', status: 'notApplicable', reason: 'no such' },
    { id: 'test_enum.B.test_y', package: 'enum-flags', status: 'notApplicable' },
    { id: 'aenum.C.test_z', status: 'passed', differs: 'in this' },
    { id: 'test_enum.D.test_w', status: 'notApplicable' },
  ]);
});

test.each([
  [undefined, 'the packages must be an object'],
  [{ core: {} }, "unknown package 'core': use builtins, enum-core"],
  [{ builtins: './fork.js' }, `'builtins' must be a loaded module, not "./fork.js"`],
  [{ builtins: Promise.resolve({}) }, "'builtins' must be a loaded module, not Promise"],
])('runCase refuses the packages %o', async (packages, text) => {
  await expect(runCase(entry(Boolean), packages)).rejects.toThrow(text);
});

test('runCase refuses what is not a case', async () => {
  await expect(runCase('an.id', CORE)).rejects.toThrow('takes an item of `cases`, not "an.id"');
});
