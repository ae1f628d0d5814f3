import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { PACKAGES } from '../../scripts/packages.js';
import { expectOneCopy, firstExample, runEachWay } from './examples.ts';
import { packer, project, tool } from './project.ts';

const NEEDS = {
  builtins: [],
  conformance: [],
  'enum-core': ['builtins'],
  'enum-flags': ['builtins', 'enum-core'],
  'http-status': ['builtins', 'enum-core'],
  'named-constant': ['builtins'],
  'named-tuple': ['builtins'],
};
const SHIPPED = /^(package\.json|README\.md|LICENSE|(dist|bin)\/[\w/-]+\.(c?js(\.map)?|d\.c?ts))$/;

const tarballs = packer();

describe.for(PACKAGES)('$name', ({ name, entries }) => {
  const app = project();
  const installed = join(app.folder, 'node_modules');
  beforeAll(() => void app.install(...tarballs(name, ...NEEDS[name])));

  test('brings in what it needs and nothing else', () => {
    const reached = JSON.parse(app.output('npm', 'query', `#@pyenum/${name} *`));
    expect(reached.map((item) => item.name).sort()).toEqual(NEEDS[name].map((n) => `@pyenum/${n}`));
    expect(readdirSync(installed).filter((item) => !item.startsWith('.'))).toEqual(['@pyenum']);
  });

  test('ships its manual, licence and build, and no source or test', () => {
    const files = app.output('tar', 'tzf', ...tarballs(name)).match(/(?<=^package\/).*/gm);
    expect(files).toEqual(expect.arrayContaining(['README.md', 'LICENSE', 'dist/index.js']));
    expect(files.filter((file) => !SHIPPED.test(file))).toEqual([]);
  });

  test("runs its README's first example, by import and by require", () => {
    const { code, output } = firstExample(name);
    if (name === 'conformance') {
      // Its example is a test file, and needs something to test.
      app.install(...tarballs('builtins', 'enum-core'));
      for (const report of runEachWay(app, code)) expect(report).toMatch(/^# pass [1-9]/m);
    } else {
      expect(output).not.toBe('');
      expect(runEachWay(app, code)).toEqual([output, output, output]);
    }
  });

  test.for(entries)('gives one copy of %s to a program that does both', (entry) => {
    expectOneCopy(app, `@pyenum/${entry}`);
  });

  test('satisfies publint', () => {
    const report = app.output('node', tool('.bin/publint'), '--strict', ...tarballs(name));
    expect(report).toContain('All good!');
  });

  test('satisfies arethetypeswrong', () => {
    const report = app.output(
      'node',
      tool('.bin/attw'),
      '--no-definitely-typed',
      ...tarballs(name),
    );
    expect(report).toContain('No problems found');
  });
});
