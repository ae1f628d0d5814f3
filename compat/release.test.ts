// Rehearses releases, with the release workflow's commands, against a registry on loopback.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { load } from 'js-yaml';
import { beforeAll, expect } from 'vitest';
import { firstExample, runEachWay } from '../harness/manual/examples.ts';
import { project } from '../harness/project.ts';
import { cloneInto, linkModules } from '../harness/scratch-clone.ts';
import { steps } from '../harness/steps.ts';
import { isOurs, PACKAGES } from '../scripts/packages.js';
import { localRegistry } from './local-registry.ts';
import { NODE_MAJOR } from './programs.js';
import { newestNode } from './provide.js';
import { cloneOf, RELEASES } from './skew/releases.ts';

const registry = localRegistry();
const [clone, app, both] = [1, 2, 3].map(() => project({ env: registry.env }));
const versionOf = (name) => JSON.parse(clone.read(`packages/${name}/package.json`)).version;
const previousRelease = () => cloneOf(RELEASES.at(-1));
const released = (name) => `@pyenum/${name}@${versionOf(name)}`;

beforeAll(async () => {
  cloneInto(clone);
  linkModules(clone);
  for (const { folder } of PACKAGES) await registry.stockFor(folder);
  for (const name of ['builtins', 'enum-core', 'enum-flags']) {
    await registry.upload(join(previousRelease(), 'packages', name));
  }

  // Nothing is to be published anywhere else.
  for (const setting of ['registry', '@pyenum:registry']) {
    expect(clone.output('npm', 'config', 'get', setting).trim()).toBe(registry.url());
  }
  expect(PACKAGES.filter(({ manifest }) => manifest.publishConfig)).toEqual([]);
});

const tagsIn = (printed) => [...printed.matchAll(/New tag:\s+(\S+)/g)].map(([, tag]) => tag).sort();
const uploads = () => registry.takeRequests().filter((line) => line.startsWith('PUT'));

/** Does what the workflow does on a push, and gives the versions that it published. */
function push(changes = {}) {
  const job = load(clone.read('.github/workflows/release.yml')).jobs.release;
  const [before, action] = job.steps.slice(-2);
  expect(job.steps.find((step) => step.uses?.includes('setup-node')).with['node-version']).toBe(
    NODE_MAJOR,
  );
  const env = {
    PATH: dirname(newestNode()) + delimiter + process.env.PATH,
    // No token is stored anywhere.
    npm_config_userconfig: join(clone.folder, 'no-npmrc'),
    GITHUB_ACTIONS: 'true',
    GITHUB_SERVER_URL: 'https://github.example',
    GITHUB_REPOSITORY: 'acme/enums',
    ...(job.permissions['id-token'] === 'write' && {
      ACTIONS_ID_TOKEN_REQUEST_URL: `${registry.url()}id-token`,
      ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'from-the-runner',
    }),
    ...action.env,
    // Only Sigstore's own servers can sign.
    NPM_CONFIG_PROVENANCE: 'false',
    ...changes,
  };
  const settings = Object.entries(env).map((pair) => pair.join('='));
  const shell = (line) => clone.output('env', ...settings, 'bash', '-ec', line);
  shell(before.run);
  // changesets/action publishes only when there is no changeset. Else its pull request is merged.
  if (readdirSync(join(clone.folder, '.changeset')).some((file) => file.endsWith('.md'))) {
    shell(`${action.with.version}; git add --all; git commit --message=Release`);
    return [];
  }
  return tagsIn(shell(action.with.publish));
}

function commitChangeset(text) {
  clone.write({ '.changeset/rehearsal.md': text });
  clone.output('bash', '-ec', 'git add --all; git commit --message=Change');
}

const step = steps();

step('the workflow fails, and publishes nothing, while a package is new to the registry', () => {
  const bumps = PACKAGES.map(({ manifest }) => `'${manifest.name}': minor\n`);
  commitChangeset(`---\n${bumps.join('')}---\n\nA change.\n`);
  // Its version would not name one build.
  expect(clone.run('node', 'scripts/publish.js').stderr).toContain('Changesets are waiting');
  expect(push()).toEqual([]);
  // An empty changeset must not hold up the publishing.
  commitChangeset('---\n---\n');
  uploads();
  expect(push).toThrow(/cannot create .*@pyenum\/enum-values/);
  expect(uploads()).toEqual([]);
});

step('the first release, by hand, publishes every package', () => {
  const tags = tagsIn(clone.output('npm', 'run', 'release:publish'));
  expect(tags).toEqual(PACKAGES.map(({ name }) => released(name)).sort());
  expect(clone.output('git', 'status', '--short', 'packages')).toBe('');
  for (const { name } of PACKAGES) {
    // The action fails to write a release's notes without this heading.
    expect(clone.read(`packages/${name}/CHANGELOG.md`)).toContain(`\n## ${versionOf(name)}\n`);
  }
  expect(push()).toEqual([]);
});

step('each asks for the versions that it was built with, and the lock file agrees', () => {
  const lock = JSON.parse(clone.read('package-lock.json')).packages;
  for (const { name } of PACKAGES) {
    const published = JSON.parse(app.output('npm', 'view', '--json', released(name)));
    expect(JSON.stringify(published)).not.toContain('@pyenum/internal');
    for (const { version, dependencies, peerDependencies, peerDependenciesMeta } of [
      published,
      lock[`packages/${name}`],
    ]) {
      expect(version).toBe(versionOf(name));
      for (const [other, range] of Object.entries({ ...dependencies, ...peerDependencies })) {
        if (isOurs(other) && !peerDependenciesMeta?.[other])
          expect(range).toBe(`^${versionOf(other.split('/')[1])}`);
      }
    }
  }
});

step('a package installs by its name alone, and all of them pass the suite', () => {
  app.output('npm', 'install', '@pyenum/enum-flags');
  const { code, output } = firstExample('enum-flags');
  expect(runEachWay(app, code)).toEqual([output, output, output]);
  app.output('npm', 'install', ...PACKAGES.map(({ name }) => `@pyenum/${name}`));
  const command = (...args) => app.output('npx', '--no', '--', ...args);
  expect(JSON.parse(command('pyenum-conformance', '--json')).summary).toMatchObject({
    failed: 0,
    skipped: 0,
  });
  for (const name of ['conformance', 'from-python']) {
    expect(command(`pyenum-${name}`, '--version')).toBe(`${versionOf(name)}\n`);
  }
});

step('a package that is published with no repository holds the manual that it links to', () => {
  const home = 'node_modules/@pyenum/enum-flags';
  expect(app.read(`${home}/README.md`)).toContain('](docs/reference/flags.md)');
  expect(app.read(`${home}/docs/reference/flags.md`)).toMatch(/^# /);
  expect(app.read(`${home}/CHANGELOG.md`)).toContain(`\n## ${versionOf('enum-flags')}\n`);
});

step('the workflow fails without an identity, or without the trust of the registry', () => {
  commitChangeset("---\n'@pyenum/enum-values': patch\n---\n\nA fix.\n");
  push();
  uploads();
  expect(() => push({ ACTIONS_ID_TOKEN_REQUEST_URL: '' })).toThrow('id-token: write');
  expect(push).toThrow(/publishing @pyenum\/enum-values: ENEEDAUTH/);
  expect(uploads()).toEqual([]);
});

step('once trusted, it publishes one package alone, with the repository that it runs in', () => {
  registry.trust('@pyenum/enum-values');
  expect(push()).toEqual([released('enum-values')]);
  const published = JSON.parse(app.output('npm', 'view', '--json', released('enum-values')));
  expect(published.repository).toEqual({
    type: 'git',
    url: 'git+https://github.example/acme/enums.git',
    directory: 'packages/enum-values',
  });
  expect(clone.output('git', 'status', '--short')).toBe('');

  app.output('npm', 'install', '--prefer-online', released('enum-values'));
  const links = app.read('node_modules/@pyenum/enum-values/README.md').match(/(?<=\]\()[^)#]+/g);
  const commit = clone.output('git', 'rev-parse', 'HEAD').trim();
  for (const link of links) {
    const [base, page] = link.split(`/${commit}/`);
    expect(base).toBe('https://github.example/acme/enums/blob');
    expect(clone.read(page)).toMatch(/^# /);
  }
});

step('the last release and the new one install and work side by side', () => {
  const old = createRequire(import.meta.url)(
    `${previousRelease()}/packages/enum-core/package.json`,
  ).version;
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
