import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fork, project, ROOT } from './project.ts';

const ONE = ['--filter', 'builtins.repr_of_numbers'];
const PASSED = { status: 0, stderr: '', stdout: expect.stringContaining('1 passed, 0 failed') };
const manifest = (fields) => JSON.stringify(fields);

describe('the packages', () => {
  test('are found where --from has them installed', () => {
    const here = project().copy('builtins', 'app/node_modules/@pyenum/builtins');
    expect(here.run('--from', 'app', ...ONE)).toEqual(PASSED);
  });

  test('are found in a built clone that has no node_modules', () => {
    const here = project()
      .copy('builtins', 'packages/builtins')
      .copy('enum-core', 'packages/enum-core');
    const result = here.run(...ONE);
    expect(result).toEqual(PASSED);
    expect(result.stdout).toMatch(/^enum-core +packages.enum-core.dist.index\.js$/m);
  });

  test('are found behind another, as pnpm lays them out', () => {
    const store = 'store/node_modules/@pyenum';
    const here = project({ 'node_modules/@pyenum/.keep': '' });
    here.copy('builtins', `${store}/builtins`).copy('enum-core', `${store}/enum-core`);
    symlinkSync(
      join(here.folder, store, 'enum-core'),
      join(here.folder, 'node_modules/@pyenum/enum-core'),
      'junction',
    );
    expect(here.run(...ONE)).toEqual(PASSED);
  });

  test.each([
    ['packages/builtins', { exports: './dist/index.js' }],
    ['packages/builtins', { main: './dist/index.js' }],
    ['node_modules/@pyenum/builtins', { exports: './dist/index.js' }],
  ])('in %s with %j must be built', (folder, fields) => {
    const files = { [`${folder}/package.json`]: manifest({ name: '@pyenum/builtins', ...fields }) };
    expect(project(files).run()).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/Is it built\?\n$/),
    });
  });

  test('must be there for a run to count', () => {
    expect(project().run()).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no @pyenum package is installed'),
    });
    expect(project().copy('builtins').run('--filter', 'enum-flags')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('every chosen case was skipped'),
    });
  });

  test('fail without an entry that they should have', () => {
    const here = project({
      'node_modules/@pyenum/http-status/package.json': manifest({ exports: './index.mjs' }),
      'node_modules/@pyenum/http-status/index.mjs': '',
    });
    const { status, stdout } = here.run('--filter', 'http-status.vendors_has_every_export');
    expect([status, stdout]).toEqual([1, expect.stringContaining('"nginx"')]);
  });
});

describe('--impl', () => {
  const marked = fork('builtins', 'export const marked = true;');
  const files = {
    'fork.mjs': marked,
    'fork.cjs': "module.exports = Object.assign({ marked: true }, require('@pyenum/builtins'));",
    'folder/package.json': manifest({ main: 'lib.mjs' }),
    'folder/lib.mjs': marked,
    'node_modules/@acme/fork/package.json': manifest({ exports: { import: './lib.mjs' } }),
    'node_modules/@acme/fork/lib.mjs': marked,
  };
  const dependent = (name, main, source) => ({
    [`node_modules/@pyenum/${name}/package.json`]: manifest({ main }),
    [`node_modules/@pyenum/${name}/${main}`]: source,
  });

  test.each(['./fork.mjs', 'fork.mjs', './fork.cjs', './folder', '@acme/fork'])(
    'takes %s, which may wrap the original, and dependents load it too',
    (source) => {
      const here = project({
        ...files,
        ...dependent(
          'enum-core',
          'a.mjs',
          "import * as b from '@pyenum/builtins'; console.log('import', (b.default ?? b).marked);",
        ),
        ...dependent(
          'named-tuple',
          'a.cjs',
          "console.log('require', require('@pyenum/builtins').marked);",
        ),
      });
      const { status, stdout, stderr } = here
        .copy('builtins')
        .run('--impl', `builtins=${source}`, '--json', ...ONE);
      expect(JSON.parse(stdout).summary.passed).toBe(1);
      expect(stderr.replaceAll(/\p{Cc}\[\d+m/gu, '')).toBe('import true\nrequire true\n');
      expect(status).toBe(0);
    },
  );

  test('lends a lone file the packages of --from', () => {
    expect(project(files).run('--from', ROOT, '--impl', 'builtins=./fork.mjs', ...ONE)).toEqual(
      PASSED,
    );
  });
});
