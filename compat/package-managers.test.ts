// Follows the manual's page on installing with each package manager, by running the commands that it gives.

import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { toJavaScript } from '../harness/manual/compile.ts';
import { firstExample } from '../harness/manual/examples.ts';
import { PAGES, readPage } from '../harness/manual/pages.ts';
import { project } from '../harness/project.ts';
import { PACKAGES, ROOT } from '../scripts/packages.js';
import { installed } from './installed.ts';
import { localRegistry } from './local-registry.ts';

const MANUAL = readPage(PAGES.install);

// Each has its row of the manual's table, and its way to run a package's command.
const MANAGERS = [
  { row: 'npm', version: 'as installed', exec: 'npx --no --' },
  { row: 'pnpm', ...installed('pnpm-10', 'bin/pnpm.cjs'), exec: 'pnpm exec' },
  { row: 'pnpm', ...installed('@pnpm/exe.linux-x64', 'pnpm'), exec: 'pnpm exec' },
  { row: 'Yarn 1', ...installed('yarn', 'bin/yarn.js'), exec: 'yarn --silent run' },
  // With its default, Plug'n'Play, there is no node_modules, and an undeclared import fails.
  {
    row: 'Yarn 4',
    ...installed('@yarnpkg/cli-dist', 'bin/yarn.js'),
    exec: 'yarn run',
    node: 'yarn node',
  },
  { row: 'Bun', ...installed('@oven/bun-linux-x64', 'bin/bun'), exec: 'bun run' },
];

const registry = localRegistry();
const ourRequests = () => registry.takeRequests().filter((line) => /pyenum|^POST/.test(line));
const [packed, namesake] = [project(), project()];

beforeAll(async () => {
  const [pack] = /^npm .* run pack .*/m.exec(MANUAL);
  packed.output('bash', '-c', pack.replace('/path/to/pyenum', '"$0"'), ROOT);
  for (const { folder } of PACKAGES) await registry.stockFor(folder);
  namesake.write({
    'package.json': { name: '@pyenum/builtins', version: '1.99.0' },
    'index.js': "console.log('from the registry');",
  });
  await registry.upload(namesake.folder);
});

/** A project with the tarballs, whose shell finds this version of the package manager. */
function projectWith(command, path) {
  const app = project({ env: registry.env });
  const commands = join(app.folder, '.commands');
  beforeAll(() => {
    cpSync(join(packed.folder, 'vendor'), join(app.folder, 'vendor'), { recursive: true });
    mkdirSync(commands);
    if (path) symlinkSync(path, join(commands, command));
    registry.takeRequests();
  });
  const shell = (line) =>
    app.output('bash', '-ec', `PATH="$0${delimiter}$PATH"; ${line}`, commands);
  return { ...app, shell };
}

describe.for(MANAGERS)('$row, $version', ({ row, path, exec, node = 'node' }) => {
  const [, add, command] = new RegExp(`^\\| ${row} \\| \`((\\w+).*?)\``, 'm').exec(MANUAL);
  const adding = (names) => add.replace(/\{.*\}/, names.length > 1 ? `{${names}}` : names[0]);
  const [app, partial] = [projectWith(command, path), projectWith(command, path)];

  function expectExampleRuns(name) {
    const { code, output } = firstExample(name);
    app.write({ 'example.js': toJavaScript(code) });
    expect(app.shell(`${node} example.js`)).toBe(output);
  }

  test("the manual's command installs enum-core, and asks the registry nothing about it", () => {
    app.shell(add);
    expectExampleRuns('enum-core');
    expect(ourRequests()).toEqual([]);
  });

  test('the other packages can be added later, and their commands run', () => {
    const rest = PACKAGES.map(({ name }) => name).filter((name) => !add.includes(name));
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

  test('a newer build of the same version replaces the old one', () => {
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

  test('a tarball that is left out is not taken from the registry, as a name would be', () => {
    partial.shell(adding(['enum-core']));
    partial.write({
      'core.js': "import '@pyenum/enum-core';",
      'builtins.js': "import '@pyenum/builtins';",
    });
    expect(() => partial.shell(`${node} core.js`)).toThrow(
      /(Cannot find package '|tried to access )@pyenum\/builtins/,
    );
    expect(ourRequests()).toEqual(row === 'npm' ? ['GET /@pyenum/builtins'] : []);
    partial.shell(add.replace(/\S+$/, '@pyenum/builtins'));
    expect(partial.shell(`${node} builtins.js`)).toBe('from the registry\n');
    expect(ourRequests()).toContain('GET /@pyenum/builtins/-/builtins-1.99.0.tgz');
  });
});
