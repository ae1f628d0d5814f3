// Rehearses two releases, with the release workflow's commands, against a registry on loopback.
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { firstExample, runEachWay } from '../harness/manual/examples.ts';
import { project } from '../harness/project.ts';
import { cloneInto } from '../harness/scratch-clone.ts';
import { isOurs, PACKAGES, ROOT } from '../scripts/packages.js';
import { localRegistry } from './local-registry.ts';

const registry = localRegistry();
const [clone, app, both] = [1, 2, 3].map(() => project({ env: registry.env }));
const versionOf = (name) => JSON.parse(clone.read(`packages/${name}/package.json`)).version;
const released = (name) => `@pyenum/${name}@${versionOf(name)}`;

beforeAll(async () => {
  cloneInto(clone);
  // The checkout's tools, and the clone's own packages.
  mkdirSync(join(clone.folder, 'node_modules/@pyenum'), { recursive: true });
  const link = (target, name) => symlinkSync(target, join(clone.folder, 'node_modules', name));
  for (const name of readdirSync(join(ROOT, 'node_modules'))) {
    if (/^(?!@pyenum|\.)|^\.bin/.test(name)) link(join(ROOT, 'node_modules', name), name);
  }
  for (const name of readdirSync(join(ROOT, 'packages'))) {
    link(`../../packages/${name}`, `@pyenum/${name}`);
  }
  for (const { folder } of PACKAGES) await registry.stockFor(folder);

  // Nothing is to be published anywhere else.
  for (const setting of ['registry', '@pyenum:registry']) {
    expect(clone.output('npm', 'config', 'get', setting).trim()).toBe(registry.url());
  }
  expect(PACKAGES.filter(({ manifest }) => manifest.publishConfig)).toEqual([]);
});

/** Does what the workflow does on a push, and gives the versions that it published. */
function push() {
  const workflow = clone.read('.github/workflows/release.yml');
  const [, before] = [...workflow.matchAll(/- run: (.*)/g)].at(-1);
  const [, version, publish] = / version: (.*)\n *publish: .*?'(.*?)'/.exec(workflow);
  const shell = (line) => clone.output('bash', '-ec', line);
  shell(before);
  // changesets/action publishes only when there is no changeset. Else its pull request is merged.
  if (readdirSync(join(clone.folder, '.changeset')).some((file) => file.endsWith('.md'))) {
    shell(`${version}; git add --all; git commit --message=Release`);
    return [];
  }
  return [...shell(publish).matchAll(/New tag:\s+(\S+)/g)].map(([, tag]) => tag).sort();
}

function commitChangeset(text) {
  clone.write({ '.changeset/rehearsal.md': text });
  clone.output('bash', '-ec', 'git add --all; git commit --message=Change');
}

test('a release publishes every package, though an empty changeset comes after its versions', () => {
  commitChangeset("---\n'@pyenum/builtins': minor\n'@pyenum/enum-core': minor\n---\n\nA change.\n");
  expect(push()).toEqual([]);
  commitChangeset('---\n---\n');
  expect(push()).toEqual(PACKAGES.map(({ name }) => released(name)).sort());
  for (const { name } of PACKAGES) {
    // The action fails to write a release's notes without this heading.
    expect(clone.read(`packages/${name}/CHANGELOG.md`)).toContain(`\n## ${versionOf(name)}\n`);
  }
  expect(push()).toEqual([]);
});

test('each asks for the versions that it was built with, and the lock file agrees', () => {
  const lock = JSON.parse(clone.read('package-lock.json')).packages;
  for (const { name } of PACKAGES) {
    const published = JSON.parse(app.output('npm', 'view', '--json', released(name)));
    for (const { version, dependencies, peerDependencies } of [
      published,
      lock[`packages/${name}`],
    ]) {
      expect(version).toBe(versionOf(name));
      for (const [other, range] of Object.entries({ ...dependencies, ...peerDependencies })) {
        if (isOurs(other)) expect(range).toBe(`^${versionOf(other.split('/')[1])}`);
      }
    }
  }
});

test('a package installs by its name alone, and all of them pass the suite', () => {
  app.output('npm', 'install', '@pyenum/enum-flags');
  const { code, output } = firstExample('enum-flags');
  expect(runEachWay(app, code)).toEqual([output, output, output]);
  app.output('npm', 'install', ...PACKAGES.map(({ name }) => `@pyenum/${name}`));
  const command = (...args) => app.output('npx', '--no', '--', ...args);
  expect(JSON.parse(command('pyenum-conformance', '--json')).summary).toMatchObject({
    failed: 0,
    skipped: 0,
  });
  expect(command('pyenum-from-python', '--version')).toContain(versionOf('from-python'));
});

test('one package is released alone, and its old and new versions work side by side', () => {
  const old = versionOf('enum-core');
  commitChangeset("---\n'@pyenum/enum-core': patch\n---\n\nA fix.\n");
  push();
  expect(push()).toEqual([released('enum-core')]);

  both.output('npm', 'install', '@pyenum/enum-flags', `old-core@npm:@pyenum/enum-core@${old}`);
  const installed = (name) => JSON.parse(both.read(`node_modules/${name}/package.json`)).version;
  expect(['old-core', '@pyenum/enum-core'].map(installed)).toEqual([old, versionOf('enum-core')]);
  expect(old).not.toBe(versionOf('enum-core'));
  both.write({
    'both.js': `
      import * as newer from '@pyenum/enum-core';
      import { Flag } from '@pyenum/enum-flags';
      import * as older from 'old-core';
      const Color = newer.extendEnum(older.Enum('Color', 'RED'), { BLUE: newer.auto() });
      console.log(older.Enum === newer.Enum, Color(2), older.isMember(Flag('Perm', 'R W')(3)));`,
  });
  expect(both.output('node', 'both.js')).toBe('false <Color.BLUE: 2> true\n');
});
