// Writes each package's tarball to packs/, or to the folder given, in place of older ones.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { isOurs, PACKAGES, ROOT } from './packages.js';

const theirs = (field = {}) => Object.entries(field).filter(([name]) => !isOurs(name));

// pnpm, Yarn and Bun look a dependency up in the registry even when its tarball is installed beside
// it. None looks up an optional peer that is there, so that is what the packages are to each other.
// npm 11 looks up one that is not, so a peer that a package can do without is not named at all.
function withoutRegistry(manifest) {
  const { dependencies, peerDependencies, peerDependenciesMeta } = manifest;
  const needed = Object.entries({ ...dependencies, ...peerDependencies }).filter(
    ([name]) => isOurs(name) && !peerDependenciesMeta?.[name],
  );
  const optional = needed.map(([name]) => [name, { optional: true }]);
  return {
    ...manifest,
    dependencies: Object.fromEntries(theirs(dependencies)),
    peerDependencies: Object.fromEntries([...theirs(peerDependencies), ...needed]),
    peerDependenciesMeta: Object.fromEntries([...theirs(peerDependenciesMeta), ...optional]),
  };
}

// A package manager warns of a peer that is out of range, leaves it out, and reports success.
for (const { manifest } of PACKAGES) {
  const { name, version } = manifest;
  const ranges = PACKAGES.map((other) => withoutRegistry(other.manifest).peerDependencies[name]);
  const range = ranges.find((each) => each && each !== `^${version}`);
  if (range && /^[\d.]+-/.test(version)) {
    const marked = version.replace('-', '+');
    console.error(`${name}@${version} is a prerelease, which ${range} leaves out. Use ${marked}`);
    process.exit(1);
  }
}

// `npm run` moves to the checkout, and leaves the folder that it was called from in INIT_CWD.
const destination = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? join(ROOT, 'packs'));
mkdirSync(destination, { recursive: true });
for (const file of readdirSync(destination)) {
  if (/^pyenum-.*\.tgz$/.test(file)) rmSync(join(destination, file));
}

const stage = mkdtempSync(join(tmpdir(), 'pyenum-pack-'));
try {
  for (const { name, folder, manifest } of PACKAGES) {
    for (const part of [...manifest.files, 'README.md', 'LICENSE']) {
      cpSync(join(folder, part), join(stage, name, part), { recursive: true });
    }
    const text = JSON.stringify(withoutRegistry(manifest), null, 2);
    writeFileSync(join(stage, name, 'package.json'), `${text}\n`);
  }
  execSync(`npm pack --loglevel=warn ${PACKAGES.map(({ name }) => `./${name}`).join(' ')}`, {
    cwd: stage,
    env: { ...process.env, npm_config_pack_destination: destination },
    stdio: 'inherit',
  });
} finally {
  rmSync(stage, { recursive: true });
}
