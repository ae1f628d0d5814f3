// One version is one build: `pack` marks each build that is not a release with its commit.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { inc } from 'semver';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { project } from '../harness/project.ts';
import { releasedCloneInto } from '../harness/scratch-clone.ts';
import { tarballIn } from '../harness/tarballs.ts';
import { PACKAGES } from '../scripts/packages.js';

const [clone, app] = [project(), project()];
const vendor = join(app.folder, 'vendor');
const git = (...args) => clone.output('git', ...args).trim();
const released = {};

beforeAll(() => {
  releasedCloneInto(clone);
  git('tag', 'release');
  for (const { name } of PACKAGES) {
    released[name] = JSON.parse(clone.read(`packages/${name}/package.json`)).version;
  }
});

beforeEach(() => {
  git('reset', '--hard', 'release');
  git('clean', '--force');
  rmSync(vendor, { recursive: true, force: true });
});

function commit(files) {
  clone.write(files);
  git('add', '--all');
  git('commit', '--message=Change');
  return git('rev-parse', '--short=7', 'HEAD');
}

const edited = (path) => ({ [path]: `${clone.read(path)}\n` });

function changeset(...names) {
  const bumps = names.map((name) => `'@pyenum/${name}': minor\n`).join('');
  return { [`.changeset/${names.join('-')}.md`]: `---\n${bumps}---\n\nA change.\n` };
}

const attempt = (...names) => clone.run('node', 'scripts/pack.js', vendor, ...names);
const inTarball = (name, file) =>
  app.output('tar', '-xzOf', tarballIn(vendor, name), `package/${file}`);
const manifestOf = (name) => JSON.parse(inTarball(name, 'package.json'));
const next = (name) => inc(released[name], 'minor');

/** Packs, and gives the version of each of those packages that is not the released one. */
function pack(...names) {
  expect(attempt(...names)).toMatchObject({ status: 0, stderr: '' });
  const packed = names.length > 0 ? names : Object.keys(released);
  const versions = packed.map((name) => [name, manifestOf(name).version]);
  return Object.fromEntries(versions.filter(([name, version]) => version !== released[name]));
}

test('a release has no mark, and a change to a test or to the manual adds none', () => {
  commit({ ...edited('docs/guide.md'), 'packages/builtins/src/new.test.ts': '' });
  expect(pack()).toEqual({});
});

test('a waiting changeset marks its package alone, and the others keep their bytes', () => {
  pack('enum-values');
  const before = readFileSync(tarballIn(vendor, 'enum-values'));
  const hash = commit(changeset('builtins'));
  const version = `${next('builtins')}+dev.${hash}`;
  expect(pack()).toEqual({ builtins: version });
  expect(readFileSync(tarballIn(vendor, 'enum-values')).equals(before)).toBe(true);
  expect(inTarball('builtins', 'CHANGELOG.md')).toContain(
    `## ${version}\n\n### Changes\n\n- A change.`,
  );
  expect(git('status', '--short')).toBe('');
});

test('a change to the code with no changeset is marked too, as is one that is not committed', () => {
  const hash = commit(edited('packages/named-tuple/src/index.ts'));
  const version = `${released['named-tuple']}+post.${hash}`;
  expect(pack('named-tuple', 'builtins')).toEqual({ 'named-tuple': version });
  clone.write(edited('packages/named-tuple/src/index.ts'));
  expect(pack('named-tuple', 'builtins')).toEqual({ 'named-tuple': `${version}.dirty` });
});

test('a change to the private package marks those that bundle it', () => {
  commit(edited('packages/internal/src/brands.ts'));
  expect(Object.keys(pack('enum-core', 'conformance'))).toEqual(['enum-core']);
});

test("a fork's own mark stays", () => {
  const path = 'packages/builtins/package.json';
  const forked = clone.read(path).replace(released.builtins, `${released.builtins}+acme.1`);
  const hash = commit({ [path]: forked, ...changeset('builtins') });
  expect(pack('builtins')).toEqual({ builtins: `${next('builtins')}+acme.1.dev.${hash}` });
});

test('the commands print the marked version', () => {
  commit(changeset('conformance', 'from-python'));
  for (const [name, version] of Object.entries(pack('conformance', 'from-python'))) {
    // Inside the clone, the generator finds its third-party dependencies.
    clone.output('tar', 'xzf', tarballIn(vendor, name), '-C', 'node_modules');
    const command = `node_modules/package/bin/pyenum-${name}.js`;
    expect(clone.output('node', command, '--version')).toBe(`${version}\n`);
    expect(version).toContain('+dev.');
  }
});

describe('beside tarballs that stay', () => {
  const BOTH = ['builtins', 'enum-values'];

  function expectRefused(name, text) {
    const before = readdirSync(vendor);
    expect(attempt(name)).toMatchObject({ status: 1, stderr: expect.stringContaining(text) });
    expect(readdirSync(vendor)).toEqual(before);
  }

  test('a marked package needs the next version of one that is marked with it', () => {
    pack(...BOTH);
    commit(changeset(...BOTH));
    expectRefused('enum-values', `needs builtins ^${next('builtins')}, not ${released.builtins}.`);
    // The released enum-values takes the marked builtins.
    pack('builtins');
    pack('enum-values');
    app.install(...BOTH.map((name) => tarballIn(vendor, name)));
    expect(app.output('npm', 'ls', '--all')).toContain(`builtins@${next('builtins')}+dev.`);
  });

  test('a build from before a release stands in for it only beside its own commit', () => {
    const hash = commit(changeset(...BOTH));
    pack(...BOTH);
    const text = `needs builtins from its own commit, not ${next('builtins')}+dev.${hash}.`;
    commit(changeset('builtins'));
    expectRefused('enum-values', text);
    clone.output('node', 'scripts/version.js');
    commit({});
    expectRefused('enum-values', text);
    expect(pack('builtins')).toEqual({ builtins: next('builtins') });
  });

  test('an unknown name, a missing folder and a broken tarball are refused', () => {
    pack('builtins');
    expectRefused('values', "There is no package 'values'. Use builtins, ");
    const { stderr } = clone.run('node', 'scripts/pack.js', 'builtins');
    expect(stderr).toContain('Give the folder first');
    app.write({ 'vendor/pyenum-enum-core-1.0.0.tgz': 'text' });
    expectRefused('builtins', 'pyenum-enum-core-1.0.0.tgz cannot be read');
  });
});
