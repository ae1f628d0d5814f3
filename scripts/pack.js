// Usage: pack.js [FOLDER [PACKAGE...]]
// Writes the tarballs of the named packages, or of all, to the folder or to packs/. They replace
// those packages' older tarballs, and must fit the ones that stay.
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { changelogWith } from './changelog.js';
import { readmeWithManual, writePages } from './manual.js';
import { currentCommit, hasChanged, marked } from './marks.js';
import { nextRelease } from './next-release.js';
import { forUsers, isOurs, PACKAGES, ROOT, unscoped, writeManifest } from './packages.js';
import { misfits, needsOf, raiseRanges } from './ranges.js';

const [given = join(ROOT, 'packs'), ...named] = process.argv.slice(2);
// `npm run` moves to the checkout, and leaves the folder that it was called from in INIT_CWD.
const destination = resolve(process.env.INIT_CWD ?? '.', given);
const ALL = PACKAGES.map(({ name }) => name);
const chosen = named.length > 0 ? named.map(unscoped) : ALL;

function fail(...lines) {
  console.error(['Nothing was packed.', ...lines].join('\n'));
  process.exit(1);
}

function checkNames() {
  if (ALL.includes(unscoped(given)) && !existsSync(destination)) {
    fail(`Give the folder first, as in: npm run pack -- vendor ${given}`);
  }
  const unknown = chosen.find((name) => !ALL.includes(name));
  if (unknown !== undefined) fail(`There is no package '${unknown}'. Use ${ALL.join(', ')}.`);
}

// A package manager warns of a peer that is out of range, leaves it out, and reports success.
function checkNoPrerelease() {
  const needs = PACKAGES.flatMap(({ manifest }) => needsOf(manifest));
  for (const { name, version } of PACKAGES.map(({ manifest }) => manifest)) {
    const [, range] = needs.find((need) => need[0] === name && need[1] !== `^${version}`) ?? [];
    if (range && /^[\d.]+-/.test(version)) {
      const remedy = `Use ${version.replace('-', '+')}`;
      fail(`${name}@${version} is a prerelease, which ${range} leaves out. ${remedy}`);
    }
  }
}

/** The packages as they would be released now, with a mark on each that is not released yet. */
async function currentBuilds() {
  const [release, commit] = [await nextRelease(), currentCommit()];
  const builds = PACKAGES.map((item) => {
    const next = release.get(item.manifest.name);
    const isMarked = next !== undefined || hasChanged(item);
    const manifest = structuredClone(item.manifest);
    if (isMarked) manifest.version = marked(manifest.version, next?.version, commit);
    return { ...item, manifest, isMarked, changes: next?.changes };
  });
  const manifests = builds.map(({ manifest }) => manifest);
  for (const { manifest, isMarked } of builds) if (isMarked) raiseRanges(manifest, manifests);
  return builds;
}

/** The tarballs that the folder has, each with the name of its package. */
function tarballsThere() {
  return (existsSync(destination) ? readdirSync(destination) : []).flatMap((file) => {
    const [, name] = /^pyenum-([a-z-]+)-\d.*\.tgz$/.exec(file) ?? [];
    return ALL.includes(name) ? { file, name } : [];
  });
}

function manifestIn({ file }) {
  try {
    const options = { cwd: destination, stdio: 'pipe' };
    return JSON.parse(execFileSync('tar', ['-xzOf', file, 'package/package.json'], options));
  } catch (error) {
    return fail(`${join(given, file)} cannot be read: ${error.stderr || error.message}`.trim());
  }
}

// Most package managers only warn of tarballs that do not fit each other, so it is checked here.
function checkFit(builds) {
  const pinned = tarballsThere().filter(({ name }) => !chosen.includes(name));
  const manifests = pinned.map(manifestIn);
  const names = new Set(chosen);
  const reasons = [];
  // A package that has to be upgraded too may in turn need others.
  for (let count = 0; count < names.size; ) {
    count = names.size;
    const fresh = builds.filter(({ name }) => names.has(name)).map(({ manifest }) => manifest);
    const kept = manifests.filter(({ name }) => !names.has(unscoped(name)));
    for (const { dependent, other, wanted } of misfits([...fresh, ...kept])) {
      if (fresh.includes(dependent) === fresh.includes(other)) continue;
      const [asker, asked] = [dependent, other].map(({ name }) => unscoped(name));
      reasons.push(`${asker} ${dependent.version} needs ${asked} ${wanted}, not ${other.version}.`);
      names.add(asker).add(asked);
    }
  }
  if (reasons.length > 0) {
    fail(...reasons, `Upgrade these together: ${ALL.filter((name) => names.has(name)).join(' ')}`);
  }
}

// pnpm, Yarn and Bun look a dependency up in the registry even when its tarball is installed beside
// it. None looks up an optional peer that is there, so that is what the packages are to each other.
// npm 11 looks up one that is not, so a peer that a package can do without is not named at all.
function forTarball(manifest) {
  const theirs = (field = {}) => Object.entries(field).filter(([name]) => !isOurs(name));
  const needs = needsOf(manifest);
  const optional = needs.map(([name]) => [name, { optional: true }]);
  return {
    ...manifest,
    files: [...manifest.files, 'docs'],
    dependencies: Object.fromEntries(theirs(manifest.dependencies)),
    peerDependencies: Object.fromEntries([...theirs(manifest.peerDependencies), ...needs]),
    peerDependenciesMeta: Object.fromEntries([
      ...theirs(manifest.peerDependenciesMeta),
      ...optional,
    ]),
  };
}

function stageIn(place, { name, folder, manifest, changes }) {
  for (const part of [...manifest.files, 'LICENSE', ...(changes ? [] : ['CHANGELOG.md'])]) {
    cpSync(join(folder, part), join(place, part), { recursive: true });
  }
  writePages(place, readmeWithManual(name));
  if (changes) writePages(place, { 'CHANGELOG.md': changelogWith(folder, manifest, changes) });
  writeManifest(place, forTarball(forUsers(manifest)));
}

checkNames();
checkNoPrerelease();
const builds = await currentBuilds();
checkFit(builds);

const stage = mkdtempSync(join(tmpdir(), 'pyenum-pack-'));
try {
  const packed = builds.filter(({ name }) => chosen.includes(name));
  for (const build of packed) stageIn(join(stage, build.name), build);
  mkdirSync(destination, { recursive: true });
  for (const { file, name } of tarballsThere()) {
    if (chosen.includes(name)) rmSync(join(destination, file));
  }
  execSync(`npm pack --loglevel=warn ${packed.map(({ name }) => `./${name}`).join(' ')}`, {
    cwd: stage,
    env: { ...process.env, npm_config_pack_destination: destination },
    stdio: 'inherit',
  });
} finally {
  rmSync(stage, { recursive: true });
}
