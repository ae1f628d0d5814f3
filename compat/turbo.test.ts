// Builds and tests one package at a time, in a clone that has nothing built.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { cases } from '@pyenum/conformance';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { project, tool } from '../harness/project.ts';
import { cloneInto, linkModules } from '../harness/scratch-clone.ts';
import { PACKAGE_NAMES as LIBRARIES } from '../packages/conformance/src/packages.ts';

/** The packages that must be built before each package's tests can run. */
const BUILDS = {
  builtins: ['builtins'],
  conformance: [...LIBRARIES, 'conformance'],
  'enum-core': ['builtins', 'enum-core'],
  'enum-flags': ['builtins', 'enum-core', 'enum-flags'],
  'enum-values': ['builtins', 'enum-values'],
  'from-python': [...LIBRARIES.filter((name) => name !== 'http-status'), 'from-python'],
  'http-status': ['builtins', 'enum-core', 'http-status'],
  internal: [],
  'named-constant': ['builtins', 'named-constant'],
  'named-tuple': ['builtins', 'named-tuple'],
};
const NAMES = Object.keys(BUILDS);

const clone = project();
const inPackage = (...path) => join(clone.folder, 'packages', ...path);
const filesIn = (...path) => readdirSync(inPackage(...path), { recursive: true });
const TURBO = ['TURBO_TELEMETRY_DISABLED=1', 'node', tool('turbo/bin/turbo'), 'run'];
const turbo = (...args) => clone.output('env', ...TURBO, ...args);

beforeAll(() => {
  cloneInto(clone);
  linkModules(clone);
});

beforeEach(() => {
  clone.output('git', 'checkout', '.');
  for (const name of NAMES) rmSync(inPackage(name, 'dist'), { recursive: true, force: true });
});

test('every package is tried here', () => {
  expect(readdirSync(inPackage()).sort()).toEqual(NAMES);
});

test.for(NAMES)('%s builds only what it needs, and passes its tests and its cases', (name) => {
  const report = ['--reporter=default', '--reporter=json', `--outputFile.json=${name}.json`];
  turbo('test', '--filter', `@pyenum/${name}`, '--', ...report);
  const built = NAMES.filter((other) => existsSync(inPackage(other, 'dist')));
  expect(built).toEqual(BUILDS[name].toSorted());

  const { testResults, numPassedTests, numTotalTests } = JSON.parse(clone.read(`${name}.json`));
  expect(numPassedTests).toBe(numTotalTests);

  const casesFile = inPackage('conformance/src/cases.test.ts');
  const hasAllCases = name === 'conformance' || name === 'internal';
  const ids = cases
    .filter((item) => !item.notApplicable && (hasAllCases || item.package === name))
    .map(({ id }) => id);
  const ran = testResults.find((file) => file.name === casesFile)?.assertionResults ?? [];
  const titles = ran.map(({ title }) => title).filter((title) => title !== 'is built and loads');
  expect(titles.sort()).toEqual(ids.sort());

  const ownFiles = filesIn(name)
    .filter((file) => /\.test(-d)?\.ts$/.test(file))
    .map((file) => inPackage(name, file));
  expect(new Set(testResults.map((file) => file.name))).toEqual(
    new Set(ids.length > 0 ? [...ownFiles, casesFile] : ownFiles),
  );
});

test('a failing case, or a failing type test, fails the package', () => {
  const run = () => turbo('test', '--filter', '@pyenum/named-tuple');
  const change = (file, edit) => clone.write({ [file]: edit(clone.read(file)) });

  const types = 'packages/named-tuple/src/source.test-d.ts';
  change(types, (text) => `${text}\ntest('wrong', () => expectTypeOf(1).toBeString());\n`);
  expect(run).toThrow(/FAIL.*source\.test-d\.ts.*wrong/);

  clone.output('git', 'checkout', '.');
  // No build of enum-core exists, so this shows that the cases that need it read its source.
  change('packages/enum-core/src/index.ts', () => 'export {};\n');
  expect(run).toThrow('@pyenum/enum-core does not export');
});

/** The packages that turbo would build again after a change to this file. */
function rebuiltAfter(file) {
  const tasks = () => JSON.parse(turbo('build', '--dry=json')).tasks;
  const before = tasks().map(({ hash }) => hash);
  clone.write({ [file]: `${clone.read(file)}\n` });
  return tasks()
    .filter(({ hash, command }) => command === 'tsup' && !before.includes(hash))
    .map((task) => task.package.replace('@pyenum/', ''))
    .sort();
}

test('the packages that import the private package declare it, and only they are rebuilt', () => {
  const mentions = (...path) =>
    readFileSync(inPackage(...path), 'utf8').includes('@pyenum/internal');
  const others = NAMES.filter((name) => name !== 'internal');
  const users = others.filter((name) =>
    filesIn(name, 'src').some((file) => file.endsWith('.ts') && mentions(name, 'src', file)),
  );
  expect(users).toEqual([...LIBRARIES, 'from-python'].sort());
  expect(others.filter((name) => mentions(name, 'package.json'))).toEqual(users);
  expect(rebuiltAfter('packages/internal/src/brands.ts')).toEqual(users);
});

test.for([
  ['packages/enum-core/src/index.ts', ['enum-core', 'enum-flags', 'http-status']],
  ['packages/named-tuple/src/index.ts', ['named-tuple']],
  ['packages/named-tuple/src/intern.test.ts', []],
  ['packages/from-python/harness/scratch.ts', []],
])('a change to %s rebuilds %j', ([file, names]) => {
  expect(rebuiltAfter(file)).toEqual(names);
});
