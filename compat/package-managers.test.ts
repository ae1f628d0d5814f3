// Follows the manual's page on installing with each package manager, by running the commands that it gives.

import { basename, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { toJavaScript } from '../harness/manual/compile.ts';
import { firstExample } from '../harness/manual/examples.ts';
import { project } from '../harness/project.ts';
import { steps } from '../harness/steps.ts';
import { tarballIn } from '../harness/tarballs.ts';
import { PACKAGES, ROOT } from '../scripts/packages.js';
import { localRegistry } from './local-registry.ts';
import { addCommand, MANAGERS, manualCommand, projectWith } from './managers.ts';
import { RELEASES, tarballsOf } from './skew/releases.ts';

const registry = localRegistry();
const ourRequests = () => registry.takeRequests().filter((line) => /pyenum|^POST/.test(line));
const [packed, namesake] = [project(), project()];

beforeAll(async () => {
  packed.output('bash', '-c', manualCommand(/^npm .* run pack .*/m), ROOT);
  for (const { folder } of PACKAGES) await registry.stockFor(folder);
  namesake.write({
    'package.json': { name: '@pyenum/builtins', version: '1.99.0' },
    'index.js': "console.log('from the registry');",
  });
  await registry.upload(namesake.folder);
});

describe.for(MANAGERS)('$row, $version', (manager) => {
  const { row, exec, node = 'node' } = manager;
  const add = addCommand(manager);
  const adding = (names) => addCommand(manager, names);
  const vendor = join(packed.folder, 'vendor');
  const [app, partial] = [1, 2].map(() => projectWith(manager, registry, vendor));
  const pinned = projectWith(manager, registry, tarballsOf(RELEASES.at(-1)));

  function expectExampleRuns(name) {
    const { code, output } = firstExample(name);
    app.write({ 'example.js': toJavaScript(code) });
    expect(app.shell(`${node} example.js`)).toBe(output);
  }

  const step = steps();

  step(
    "the manual's command installs enum-values, then enum-core, and asks the registry nothing",
    () => {
      app.shell(add);
      expectExampleRuns('enum-values');
      app.shell(adding(['enum-core']));
      expectExampleRuns('enum-core');
      expect(ourRequests()).toEqual([]);
    },
  );

  step('the other packages can be added later, and their commands run', () => {
    const rest = PACKAGES.map(({ name }) => name).filter(
      (name) => !`${add} enum-core`.includes(name),
    );
    app.shell(adding(rest));
    const { summary } = JSON.parse(
      app.shell(`${exec} pyenum-conformance --json --filter has_every_export`),
    );
    expect(summary).toMatchObject({ failed: 0, skipped: 0 });
    expect(summary.passed).toBeGreaterThanOrEqual(6);
    expectExampleRuns('enum-flags');
    app.write({ 'shop.py': 'import enum\nclass Color(enum.Enum):\n    RED = 1\n' });
    expect(app.shell(`${exec} pyenum-from-python shop`)).toContain("from '@pyenum/enum-core'");
    expect(ourRequests()).toEqual([]);
  });

  step('a newer build of the same version replaces the old one', () => {
    app.shell(`
      tarball=$(echo vendor/pyenum-builtins-*.tgz)
      tar xzf $tarball
      echo 'console.log("newer")' | cat - package/dist/index.js > newer.js
      mv newer.js package/dist/index.js
      tar czf $tarball package`);
    app.shell(adding(PACKAGES.map(({ name }) => name)));
    app.write({ 'load.js': "import '@pyenum/enum-flags';" });
    expect(app.shell(`${node} load.js`)).toBe('newer\n');
    expect(ourRequests()).toEqual([]);
  });

  test('one package is upgraded from the last release, and the other stays pinned', () => {
    pinned.shell(add);
    const versions = () => {
      pinned.write({
        'versions.cjs': `
          require('@pyenum/enum-values');
          for (const name of ['builtins', 'enum-values'])
            console.log(require('@pyenum/' + name + '/package.json').version);`,
      });
      return pinned.shell(`${node} versions.cjs`).trim().split('\n');
    };
    const [, values] = versions();
    const pack = manualCommand(/^npm .* run pack -- vendor \w.*/m).replace('"$0"', `"${ROOT}"`);
    pinned.shell(pack);
    const file = basename(tarballIn(join(pinned.folder, 'vendor'), 'builtins'));
    if (manager.readsOldTarball) {
      const manifest = pinned.read('package.json').replace(/pyenum-builtins-[^"]*/, file);
      pinned.write({ 'package.json': manifest });
    }
    pinned.shell(adding(['builtins']));
    const [builtins] = /\d[^/]*(?=\.tgz$)/.exec(file);
    expect(versions()).toEqual([builtins, values]);
    expect(ourRequests()).toEqual([]);
  });

  test('a tarball that is left out is not taken from the registry, as a name would be', () => {
    partial.shell(adding(['enum-core']));
    partial.write({
      'core.js': "import '@pyenum/enum-core';",
      'builtins.js': "import '@pyenum/builtins';",
    });
    expect(() => partial.shell(`${node} core.js`)).toThrow(
      /(Cannot find package '|tried to access )@pyenum\/builtins/,
    );
    // npm 11 looks up an optional peer that is absent, and npm 12 does not.
    const looksUp = row === 'npm' && Number.parseInt(partial.shell('npm --version'), 10) < 12;
    expect(ourRequests()).toEqual(looksUp ? ['GET /@pyenum/builtins'] : []);
    partial.shell(add.replace(/\S+$/, '@pyenum/builtins'));
    expect(partial.shell(`${node} builtins.js`)).toBe('from the registry\n');
    expect(ourRequests()).toContain('GET /@pyenum/builtins/-/builtins-1.99.0.tgz');
  });
});
