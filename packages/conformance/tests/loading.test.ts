import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fork, project, ROOT } from './project.ts';

const ONE = ['--filter', 'builtins.repr_of_numbers'];
const PASSED = { status: 0, stderr: '', stdout: expect.stringContaining('1 passed, 0 failed') };
const refused = (text) => ({ status: 2, stdout: '', stderr: expect.stringContaining(text) });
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
    expect(result.stdout).toMatch(
      /^enum-core +packages.enum-core.dist.index\.js \(\d+\.\d+\.\d+.*\)$/m,
    );
  });

  test('are found behind others, as pnpm lays them out', () => {
    const here = project({ 'node_modules/@pyenum/.keep': '' });
    let reachedFrom = '.';
    for (const name of ['enum-flags', 'enum-core', 'builtins']) {
      const path = `node_modules/@pyenum/${name}`;
      here.copy(name, `${name}/${path}`);
      symlinkSync(join(here.folder, name, path), join(here.folder, reachedFrom, path), 'junction');
      reachedFrom = name;
    }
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

  test("of a parent are not taken for those of --from, unless it is a workspace's", () => {
    const here = project({
      'fork/index.js': '',
      'app/package.json': manifest({ devDependencies: { '@pyenum/builtins': '*' } }),
      'yarn/.pnp.cjs': '',
      'yarn/app/package.json': manifest({ dependencies: { '@pyenum/builtins': '*' } }),
    }).copy('builtins');
    expect(here.run('--from', 'fork', ...ONE)).toEqual(refused('neither holds nor depends on'));
    expect(here.run('--from', 'yarn/app', ...ONE)).toEqual(refused("installed with Plug'n'Play"));
    expect(here.run('--from', 'app', ...ONE)).toEqual(PASSED);
  });

  test('include the one that --from is', () => {
    const here = project({
      'fork/package.json': manifest({ name: '@pyenum/builtins', main: 'lib.mjs' }),
      'fork/lib.mjs': "throw new Error('the fork');",
    }).copy('builtins');
    expect(here.run('--from', 'fork', ...ONE)).toEqual(refused('the fork'));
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
    'nameless/package.json': manifest({ main: 'old.mjs', exports: { import: './lib.mjs' } }),
    'nameless/old.mjs': '',
    'nameless/lib.mjs': marked,
    'node_modules/@acme/fork/package.json': manifest({ exports: { import: './lib.mjs' } }),
    'node_modules/@acme/fork/lib.mjs': marked,
  };
  const dependent = (name, main, source) => ({
    [`node_modules/@pyenum/${name}/package.json`]: manifest({ main }),
    [`node_modules/@pyenum/${name}/${main}`]: source,
  });

  test.each(['./fork.mjs', 'fork.mjs', './fork.cjs', './folder', './nameless', '@acme/fork'])(
    'takes %s, which may wrap the original, and dependents load it too',
    (source) => {
      const here = project({
        ...files,
        ...dependent(
          'enum-core',
          'a.mjs',
          "import { marked } from '@pyenum/builtins'; console.log('import', marked);",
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

  test('is refused when it loads a dependent, which so keeps the original', () => {
    const here = project({ 'fork.mjs': fork('builtins', "import '@pyenum/enum-core';") });
    expect(here.copy('builtins').copy('enum-core').run('--impl', 'builtins=./fork.mjs')).toEqual(
      refused('enum-core does not run on the builtins under test'),
    );
  });

  test.each(['builtins', 'enum-core'])(
    'of %s is refused when it cannot reach a dependent',
    (name) => {
      const here = project({
        'fork.mjs': fork(name, ''),
        ...dependent('enum-flags', 'a.mjs', "export * from '../enum-core/dist/index.js';"),
      });
      expect(here.copy('builtins').copy('enum-core').run('--impl', `${name}=./fork.mjs`)).toEqual(
        refused('enum-flags does not run on the enum-core under test'),
      );
    },
  );

  test('is refused when another replacement passes on the original', () => {
    const here = project({
      'a.mjs': fork('builtins', 'export const repr = (x) => real.repr(x);'),
      'b.mjs': "export * from './node_modules/@pyenum/builtins/dist/index.js';",
    }).copy('builtins');
    expect(here.run('--impl', 'builtins=./a.mjs', '--impl', 'named-tuple=./b.mjs')).toEqual(
      refused('named-tuple does not run on the builtins under test'),
    );
  });

  test('reaches a package through a CommonJS replacement of the one between', () => {
    const here = project({
      'a.mjs': fork('builtins', "export const repr = () => 'from the fork';"),
      'b.cjs': "module.exports = { ...require('@pyenum/enum-core') };",
    });
    const forks = ['--impl', 'builtins=./a.mjs', '--impl', 'enum-core=./b.cjs'];
    const { status, stdout } = here.run('--from', ROOT, ...forks, '--filter', 'http-status');
    expect([status, stdout]).toEqual([1, expect.stringContaining('from the fork')]);
  });

  test('lends a lone file the packages of --from', () => {
    expect(project(files).run('--from', ROOT, '--impl', 'builtins=./fork.mjs', ...ONE)).toEqual(
      PASSED,
    );
  });
});
