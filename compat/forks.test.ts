// Versions a fork as the manual says, and runs the conformance command on forks under each package manager.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { project } from '../harness/project.ts';
import { releasedCloneInto } from '../harness/scratch-clone.ts';
import { installed } from './installed.ts';
import { localRegistry } from './local-registry.ts';
import { addCommand, MANAGERS, manualCommand, projectWith, YARN_4 } from './managers.ts';

const registry = localRegistry();
const clone = project();
const vendor = join(clone.folder, 'vendor');
const INSTALLED = ['builtins', 'enum-core', 'enum-flags', 'conformance'];

const folder = (path, name, source) => ({
  [`${path}/package.json`]: { name: `@pyenum/${name}`, type: 'module', exports: './main.js' },
  [`${path}/main.js`]: source,
});

const FORKS = {
  ...folder('throws', 'enum-core', "throw new Error('from the fork');"),
  ...folder('clone/packages/enum-core', 'enum-core', "throw new Error('from the fork');"),
  'builtins.js': "export * from '@pyenum/builtins'; export const repr = () => 'from the fork';",
  'core.cjs': "module.exports = { ...require('@pyenum/enum-core') };",
  'early.js': "export * from '@pyenum/builtins'; import '@pyenum/enum-core';",
};

beforeAll(() => {
  releasedCloneInto(clone);
  const entry = 'packages/enum-core/dist/index.js';
  clone.write({ [entry]: `export const vendor = 'acme';${clone.read(entry)}` });
  clone.output(
    'bash',
    '-ec',
    manualCommand(/^cd .*\nnpm pkg set version.*\ngit commit .*/m),
    clone.folder,
  );
  clone.output('node', 'scripts/pack.js', vendor);
});

test('a fork with a prerelease version is not packed', () => {
  const path = 'packages/enum-core/package.json';
  const { version } = JSON.parse(clone.read(path));
  expect(readdirSync(vendor)).toContain(`pyenum-enum-core-${version}.tgz`);
  clone.write({ [path]: clone.read(path).replace('+acme', '-acme') });
  const { status, stderr } = clone.run('node', 'scripts/pack.js', vendor);
  expect([status, stderr]).toEqual([1, expect.stringContaining(`Use ${version}`)]);
});

describe.for([
  ...MANAGERS,
  { ...YARN_4, version: 'on the newest Node', onNewestNode: true },
  { ...YARN_4, version: 'with node_modules', files: { '.yarnrc.yml': 'nodeLinker: node-modules' } },
])('$row, $version', (manager) => {
  const app = projectWith(manager, registry, vendor);
  const conformance = (options) => app.attempt(`${manager.exec} pyenum-conformance ${options}`);

  beforeAll(() => {
    app.shell(addCommand(manager, INSTALLED));
    app.write(FORKS);
  });

  test('a fork that is versioned as the manual says installs, and its dependents run on it', () => {
    app.write({
      'check.js': `
        import { Enum, vendor } from '@pyenum/enum-core';
        import { Flag } from '@pyenum/enum-flags';
        console.log(vendor, Flag('Perm', 'R').R instanceof Enum);`,
    });
    expect(app.shell(`${manager.node ?? 'node'} check.js`)).toBe('acme true\n');
  });

  test('the cases of a package that is not installed are skipped', () => {
    const { status, stdout } = conformance('--json --filter has_every_export');
    const passed = JSON.parse(stdout).cases.filter((item) => item.status === 'passed');
    expect(passed.map((item) => item.package)).toEqual(INSTALLED.slice(0, -1));
    expect(status).toBe(0);
  });

  test("the report names the fork's version", () => {
    const { status, stdout } = conformance('--upstream-only --filter TestUnique');
    expect(stdout).toMatch(/^enum-core .* \([\d.]+\+acme\.1\)$/m);
    expect(status).toBe(0);
  });

  test.for([
    ['--impl enum-core=./throws', 'from the fork'],
    ['--from clone', 'from the fork'],
    ['--impl builtins=./early.js', 'enum-core does not run on the builtins under test'],
  ])('%s ends with 2', ([options, text]) => {
    expect(conformance(options)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(text),
    });
  });

  test.for(['', '--impl enum-core=./core.cjs'])(
    'a fork of builtins reaches enum-flags, which imports it through enum-core %s',
    (more) => {
      const id = 'test_enum.OldTestFlag.test_boundary';
      const { status, stdout } = conformance(
        `--impl builtins=./builtins.js ${more} --filter ${id}`,
      );
      expect(stdout).toMatch(/^FAIL .*\(enum-flags\)\n[\s\S]*actual: .*from the fork/m);
      expect(status).toBe(1);
    },
  );
});

describe('on another runtime', () => {
  const app = projectWith(MANAGERS[0], registry, vendor);
  beforeAll(() => void app.shell(addCommand(MANAGERS[0], INSTALLED)));

  test.for([
    ['Bun', installed('@oven/bun-linux-x64', 'bin/bun').path, '--no-install'],
    ['Deno', installed('@deno/linux-x64-glibc', 'deno').path, 'run', '-A', '--cached-only'],
  ])('the command says that it does not run on %s', ([name, ...runtime]) => {
    const bin = 'node_modules/@pyenum/conformance/bin/pyenum-conformance.js';
    expect(app.run('env', 'DENO_NO_UPDATE_CHECK=1', ...runtime, bin)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`On ${name}, call runCase`),
    });
  });
});
