// Starts from the tarballs of each earlier release, and upgrades one package as the manual says.
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { satisfies } from 'semver';
import { beforeAll, describe, expect, test } from 'vitest';
import { project } from '../../harness/project.ts';
import { tarballIn, tarballs } from '../../harness/tarballs.ts';
import { LIBRARIES, ROOT, unscoped } from '../../scripts/packages.js';
import { needsOf } from '../../scripts/ranges.js';
import { cloneOf, copyPackage, RELEASES, tarballsOf } from './releases.ts';
import { failures, unexplained } from './results.ts';

const NAMES = LIBRARIES.map(({ name }) => name).filter((name) => name !== 'conformance');
const scratch = project();

const manifestIn = (tarball) =>
  JSON.parse(scratch.output('tar', '-xzOf', tarball, 'package/package.json'));

const sourceManifest = (name) => LIBRARIES.find((item) => item.name === name).manifest;

/** A package and those that it imports, directly or not. */
const withNeeds = (name) => [
  name,
  ...needsOf(sourceManifest(name)).flatMap(([other]) => withNeeds(unscoped(other))),
];

/** Whether one package's ranges leave out another's version. */
const rulesOut = ({ dependencies, peerDependencies }, { name, version }) =>
  !satisfies(version, { ...dependencies, ...peerDependencies }[name] ?? '*');

describe.for(RELEASES)('from %s', (commit) => {
  const start = project();
  const pinned = new Map();

  beforeAll(() => {
    cpSync(tarballsOf(commit), join(start.folder, 'vendor'), { recursive: true });
    const files = readdirSync(join(start.folder, 'vendor')).map((file) => `./vendor/${file}`);
    start.install(...files);
    for (const file of files) {
      const manifest = manifestIn(join(start.folder, file));
      pinned.set(unscoped(manifest.name), manifest);
    }
  });

  /** The packages that must be new with this one, by today's ranges and the pinned ones. */
  function upgradedWith(name, found = new Set([name])) {
    const manifest = manifestIn(...tarballs(name));
    // A tarball does not name an optional peer, but `pack` knows of it.
    const { peerDependencies } = sourceManifest(name);
    manifest.peerDependencies = { ...peerDependencies, ...manifest.peerDependencies };
    for (const [other, old] of pinned) {
      if (found.has(other) || !(rulesOut(manifest, old) || rulesOut(old, manifest))) continue;
      upgradedWith(other, found.add(other));
    }
    return found;
  }

  const tried = new Set();

  describe.for(NAMES)('upgrading %s', (name) => {
    const app = project();
    const vendor = join(app.folder, 'vendor');
    const pack = (...names) => app.run('node', join(ROOT, 'scripts/pack.js'), 'vendor', ...names);
    const contents = (folder) =>
      readdirSync(join(folder, 'vendor')).map((file) => [
        file,
        readFileSync(join(folder, 'vendor', file), 'base64'),
      ]);

    test('works alone, or is refused with the packages that it then works with', () => {
      cpSync(start.folder, app.folder, { recursive: true, verbatimSymlinks: true });
      const needed = upgradedWith(name);
      const names = NAMES.filter((each) => needed.has(each));
      if (names.length > 1) {
        const { status, stderr } = pack(name);
        expect(stderr).toMatch(/^\S+ \S+ needs \S+ \^[\d.]+, not \d/m);
        expect(stderr).toContain(`\nUpgrade these together: ${names.join(' ')}\n`);
        expect(status).toBe(1);
        expect(contents(app.folder)).toEqual(contents(start.folder));
      }
      // Two packages that need each other are one upgrade.
      if (tried.has(String(names))) return;
      tried.add(String(names));

      expect(pack(...names)).toMatchObject({ status: 0, stderr: '' });
      app.install(...names.map((each) => tarballIn(vendor, each)));
      // npm finds every range met, and the other packages are where the lock file had them.
      app.output('npm', 'ls', '--all');
      const locked = ({ read }) => JSON.parse(read('package-lock.json')).packages;
      const [before, after] = [locked(start), locked(app)];
      const moved = NAMES.filter((each) => {
        const key = `node_modules/@pyenum/${each}`;
        return before[key]?.integrity !== after[key]?.integrity;
      });
      expect(moved).toEqual(names);

      expect(unexplained(failures(cloneOf(commit), app.folder))).toEqual([]);
      // Some of today's cases try what is new in an unrelated package too. They are skipped.
      for (const other of NAMES.filter((each) => !withNeeds(name).includes(each))) {
        rmSync(join(app.folder, 'node_modules/@pyenum', other), { recursive: true, force: true });
      }
      expect(failures(ROOT, app.folder, '--filter', name)).toEqual([]);
    });
  });
});

// Tarballs lack the range that rules this mix out, so it can be installed without `pack`.
test('new enum-core says to upgrade an old enum-flags, when asked for a view of its flag', () => {
  for (const name of ['builtins', 'enum-core']) copyPackage(ROOT, name, scratch.folder);
  copyPackage(cloneOf('c6142ea'), 'enum-flags', scratch.folder);
  scratch.write({
    'view.js': `
      import { subset } from '@pyenum/enum-core';
      import { Flag } from '@pyenum/enum-flags';
      subset(Flag('Perm', 'R W'), 'R');`,
  });
  expect(scratch.run('node', 'view.js').stderr).toMatch(/^TypeError: .*enum-flags/m);
});
