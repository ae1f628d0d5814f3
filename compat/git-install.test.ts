import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { CONSUMER, LIBRARY } from '../harness/enum-library.ts';
import { expectOneCopy, firstExample, runEachWay } from '../harness/manual/examples.ts';
import { project } from '../harness/project.ts';
import { cloneInto } from '../harness/scratch-clone.ts';
import { isOurs, LIBRARIES, PACKAGES } from '../scripts/packages.js';
import { ATTW, PUBLINT } from './linters/programs.ts';
import { manualCommand, NEWEST_NPM, pathFor } from './managers.ts';

const [clone, app, other] = [project(), project(), project()];
const INSTALL = manualCommand(/^npm install .*git\+file.*/m);
const NPM_12 = `PATH="${pathFor(NEWEST_NPM, app)}";`;
const ENTRIES = PACKAGES.flatMap(({ entries }) => entries);
const unscoped = (code) => code.replaceAll('@pyenum/', 'pyenum/');
const conformance = (...args) =>
  JSON.parse(app.run('npx', '--offline', '--no', '--', 'pyenum-conformance', ...args).stdout);

beforeAll(() => {
  cloneInto(clone);
  // npm installs the development tools in a clone of its own, to build there.
  app.output('bash', '-ec', `${NPM_12} ${INSTALL} --prefer-offline`, clone.folder);
});

test("npm 12 refuses the manual's command without its option, which npm 11 takes too", () => {
  const bare = INSTALL.replace(/--allow-git=\S+/, '');
  expect(other.run('bash', '-c', `${NPM_12} ${bare}`, clone.folder).stderr).toContain('EALLOWGIT');
  expect(app.output('npm', 'config', 'get', 'allow-git', '--allow-git=root')).toBe('root\n');
});

test('it installs one package, which holds the builds alone', () => {
  const inside = (path) => readdirSync(join(app.folder, path)).filter((name) => name[0] !== '.');
  expect(Object.keys(JSON.parse(app.read('package.json')).dependencies)).toEqual(['pyenum']);
  expect(inside('node_modules')).not.toContain('@pyenum');
  expect(inside('node_modules/pyenum/lib')).toEqual(PACKAGES.map(({ name }) => name));
  expect(inside('node_modules/pyenum')).toEqual(['LICENSE', 'README.md', 'lib', 'package.json']);
});

test.for(['dependencies', 'peerDependencies', 'peerDependenciesMeta'])(
  'its %s are the third-party ones of the packages in it',
  (field) => {
    const all = PACKAGES.flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}));
    const theirs = Object.fromEntries(all.filter(([name]) => !isOurs(name)));
    expect(JSON.parse(app.read('node_modules/pyenum/package.json'))[field]).toEqual(theirs);
  },
);

test.for(ENTRIES)('import and require give one copy of pyenum/%s', (entry) => {
  expectOneCopy(app, `pyenum/${entry}`);
});

test.for(LIBRARIES.filter(({ name }) => name !== 'conformance'))(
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
  expect(app.output('node', PUBLINT, '--strict', 'all.tgz')).toContain('All good!');
  const options = ['--no-definitely-typed', '--entrypoints', ...ENTRIES];
  expect(app.output('node', ATTW, 'all.tgz', ...options)).toContain('No problems');
});

test('the generator writes a file that imports from it, and runs', () => {
  app.write({ 'shop.py': 'import enum\nclass Color(enum.Enum):\n    RED = 1\n' });
  const command = [
    'npx',
    '--offline',
    '--no',
    '--',
    'pyenum-from-python',
    'shop',
    '--out',
    'enums.ts',
  ];
  app.output(...command);
  app.output(...command, '--check');
  expect(app.read('enums.ts')).toContain("from 'pyenum/enum-core'");
  const printed = runEachWay(
    app,
    `${app.read('enums.ts').replace(/^export /gm, '')}console.log(Color(1));`,
  );
  expect(printed).toEqual(Array(3).fill('<Color.RED: 1>\n'));
});

test.for(['conformance', 'from-python'])('%s --version says that it is from git', (name) => {
  const printed = app.output('npx', '--offline', '--no', '--', `pyenum-${name}`, '--version');
  expect(printed).toMatch(/^\d+\.\d+\.\d+\+git\n$/);
});

test('the conformance command finds every package', () => {
  const { cases, summary } = conformance('--json');
  expect(cases.filter(({ status }) => status === 'failed')).toEqual([]);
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
