import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { PACKAGES } from '../scripts/packages.js';
import { CONSUMER, LIBRARY } from '../tests/packaging/enum-library.ts';
import { expectOneCopy, firstExample, runEachWay } from '../tests/packaging/examples.ts';
import { project, tool } from '../tests/packaging/project.ts';
import { cloneInto } from '../tests/packaging/scratch-clone.ts';

const [clone, app] = [project(), project()];
const ENTRIES = PACKAGES.flatMap(({ entries }) => entries);
const unscoped = (code) => code.replaceAll('@pyenum/', 'pyenum/');
const conformance = (...args) =>
  JSON.parse(app.run('npx', '--offline', '--no', '--', 'pyenum-conformance', ...args).stdout);

beforeAll(() => {
  cloneInto(clone);
  // npm installs the development tools in a clone of its own, to build there.
  app.output('npm', 'install', '--prefer-offline', `git+${pathToFileURL(clone.folder)}`);
});

test('it installs one package, which holds the builds alone', () => {
  const inside = (path) => readdirSync(join(app.folder, path)).filter((name) => name[0] !== '.');
  expect(inside('node_modules')).toEqual(['pyenum']);
  expect(inside('node_modules/pyenum')).toEqual(['LICENSE', 'README.md', 'lib', 'package.json']);
});

test.for(ENTRIES)('import and require give one copy of pyenum/%s', (entry) => {
  expectOneCopy(app, `pyenum/${entry}`);
});

test.for(PACKAGES.filter(({ name }) => name !== 'conformance'))(
  'the first example of $name runs',
  ({ name }) => {
    const { code, output } = firstExample(name);
    expect(runEachWay(app, unscoped(code))).toEqual([output, output, output]);
  },
);

test('the entries share one enum-core and one builtins', () => {
  const code = `
    import * as builtins from 'pyenum/builtins';
    import * as core from 'pyenum/enum-core';
    import * as flags from 'pyenum/enum-flags';
    import * as http from 'pyenum/http-status';
    import * as constants from 'pyenum/named-constant';
    import * as tuples from 'pyenum/named-tuple';
    const copies = (name, ...modules) => new Set(modules.map((module) => module[name])).size;
    console.log(copies('extendEnum', core, flags, http));
    console.log(copies('ValueError', builtins, core, flags, http, constants, tuples));`;
  expect(runEachWay(app, code)).toEqual(['1\n1\n', '1\n1\n', '1\n1\n']);
});

test('a library on it emits declarations that a second package can use', () => {
  const outDir = 'node_modules/library';
  expect(app.compile({ 'library.mts': unscoped(LIBRARY) }, { outDir })).toBe('');
  app.write({ [`${outDir}/package.json`]: { name: 'library', types: 'library.d.mts' } });
  expect(app.compile({ 'consumer.mts': unscoped(CONSUMER) })).toBe('');
});

test('publint and arethetypeswrong are satisfied', () => {
  app.output(
    'tar',
    'czf',
    'all.tgz',
    '-C',
    'node_modules',
    '--transform=s/^pyenum/package/',
    'pyenum',
  );
  expect(app.output('node', tool('.bin/publint'), '--strict', 'all.tgz')).toContain('All good!');
  const options = ['--no-definitely-typed', '--entrypoints', ...ENTRIES];
  expect(app.output('node', tool('.bin/attw'), 'all.tgz', ...options)).toContain('No problems');
});

test('the conformance command finds every package', () => {
  const { summary } = conformance('--json');
  expect(summary).toMatchObject({ failed: 0, skipped: 0 });
  expect(summary.passed).toBeGreaterThan(0);
});

test('a replacement that the command is given reaches its dependents', () => {
  app.write({
    'fork.js': `
      export * from 'pyenum/enum-core';
      export const extendEnum = () => { throw new Error('from the fork'); };`,
  });
  const { cases } = conformance(
    '--json',
    '--impl',
    'enum-core=./fork.js',
    '--filter',
    'http-status',
  );
  expect(cases.some(({ reason }) => reason?.includes('from the fork'))).toBe(true);
});
