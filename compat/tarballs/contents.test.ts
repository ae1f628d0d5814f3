import { readdirSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, isAbsolute, join, posix } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectOneCopy, firstExample, runEachWay } from '../../harness/manual/examples.ts';
import { project } from '../../harness/project.ts';
import { tarballs } from '../../harness/tarballs.ts';
import { LIBRARIES, PACKAGES } from '../../scripts/packages.js';

const NEEDS = {
  builtins: [],
  conformance: [],
  'enum-core': ['builtins'],
  'enum-flags': ['builtins', 'enum-core'],
  'enum-values': ['builtins'],
  'http-status': ['builtins', 'enum-core'],
  'named-constant': ['builtins'],
  'named-tuple': ['builtins'],
};
const SHIPPED =
  /^(package\.json|(README|CHANGELOG|docs\/[\w/-]+)\.md|LICENSE|(dist|bin)\/[\w/-]+\.(c?js(\.map)?|d\.c?ts)|python\/[\w/]+\.py)$/;

describe.for(PACKAGES)('the tarball of $name', ({ name, manifest }) => {
  const { output, read } = project();
  let files: string[];
  beforeAll(() => {
    files = output('tar', 'xvzf', ...tarballs(name), '--strip-components=1').match(
      /(?<=^package\/).*/gm,
    );
  });

  test('has its manual, licence, keywords and build, and no source file or test', () => {
    expect(files).toEqual(expect.arrayContaining(['README.md', 'CHANGELOG.md', 'LICENSE']));
    expect(files.filter((file) => !SHIPPED.test(file))).toEqual([]);
    expect(JSON.parse(read('package.json')).keywords).toContain('python');
  });

  test('has every page that its README and its manual link to', () => {
    const targetsOf = (page) =>
      [
        ...read(page)
          .replace(/(`+)[\s\S]*?\1/g, '')
          .matchAll(/\]\((?![a-z]+:|#)([^)#]+)/g),
      ].map(([, link]) => posix.join(posix.dirname(page), link));
    expect(targetsOf('README.md')).toContain('docs/reference/install.md');
    const targets = files.filter((file) => file.endsWith('.md')).flatMap(targetsOf);
    expect(targets.filter((target) => !files.includes(target))).toEqual([]);
  });

  test('has a source map for each script, which holds the source', () => {
    const scripts = files.filter((file) => /^dist.*js$/.test(file));
    expect(scripts).not.toEqual([]);
    for (const file of scripts) {
      expect(read(file)).toContain(`//# sourceMappingURL=${basename(file)}.map`);
      const { sources, sourcesContent } = JSON.parse(read(`${file}.map`));
      expect(sources.filter((path, i) => isAbsolute(path) || !sourcesContent[i])).toEqual([]);
    }
  });

  test('imports only what it declares, and never names the private package', () => {
    const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    const isKnown = (specifier) =>
      specifier.startsWith('.') ||
      isBuiltin(specifier) ||
      [manifest.name, ...declared].some((known) => `${specifier}/`.startsWith(`${known}/`));
    for (const file of files.filter((each) => /\.c?[jt]s$/.test(each))) {
      const { importedFiles } = ts.preProcessFile(read(file));
      expect(
        importedFiles.map(({ fileName }) => fileName).filter((each) => !isKnown(each)),
      ).toEqual([]);
    }
    // A map quotes the source, imports and all.
    const others = files.filter((file) => !file.endsWith('.map'));
    expect(others.filter((file) => read(file).includes('@pyenum/internal'))).toEqual([]);
  });
});

// A command's third-party dependencies need a registry, so compat/ installs those.
describe.for(LIBRARIES)('$name, installed', ({ name, entries }) => {
  const app = project();
  const installed = join(app.folder, 'node_modules');
  beforeAll(() => void app.install(...tarballs(name, ...NEEDS[name])));

  test('brings in what it needs and nothing else', () => {
    const reached = JSON.parse(app.output('npm', 'query', `#@pyenum/${name} *`));
    expect(reached.map((item) => item.name).sort()).toEqual(NEEDS[name].map((n) => `@pyenum/${n}`));
    expect(readdirSync(installed).filter((item) => !item.startsWith('.'))).toEqual(['@pyenum']);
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
});
