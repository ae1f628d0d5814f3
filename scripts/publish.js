// Publishes and tags each version that the registry lacks, and leaves the checkout as it was.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { readmeLinkedTo, readmeWithManual, writePages } from './manual.js';
import { nextRelease } from './next-release.js';
import { CHANGESETS, forUsers, PACKAGES, ROOT, writeManifest } from './packages.js';

const {
  ACTIONS_ID_TOKEN_REQUEST_URL,
  GITHUB_ACTIONS,
  GITHUB_REPOSITORY,
  GITHUB_SERVER_URL = 'https://github.com',
} = process.env;

function fail(problem) {
  console.error(`${GITHUB_ACTIONS ? '::error::' : ''}Nothing was published. ${problem}`);
  process.exit(1);
}

function isInRegistry(name) {
  const { status, stdout, stderr } = spawnSync('npm', ['view', name, 'name', '--json']);
  if (status === 0) return true;
  if (JSON.parse(String(stdout) || '{}').error?.code === 'E404') return false;
  return fail(`The registry did not say whether it has ${name}:\n${stderr}`);
}

/** Stops a release that trusted publishing could not finish. */
function checkTrustedPublishing() {
  if (!ACTIONS_ID_TOKEN_REQUEST_URL) fail('The job needs the permission `id-token: write`.');
  const absent = PACKAGES.map(({ manifest }) => manifest.name).filter(
    (name) => !isInRegistry(name),
  );
  if (absent.length > 0) {
    const remedy = 'Publish by hand once, as docs/contributing/releasing.md says.';
    fail(`Trusted publishing cannot create ${absent.join(', ')}. ${remedy}`);
  }
}

// npm's site shows only the README, so its links go to the repository, which provenance must match
// too. Where no repository is known, the package holds the manual, as a tarball does.
function prepare({ name, folder, manifest: source }) {
  const manifest = forUsers(source);
  if (!GITHUB_REPOSITORY) {
    writePages(folder, readmeWithManual(name));
    writeManifest(folder, { ...manifest, files: [...manifest.files, 'docs'] });
    return;
  }
  const home = `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`;
  const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: ROOT, encoding: 'utf8' }).trim();
  const repository = { type: 'git', url: `git+${home}.git`, directory: `packages/${name}` };
  writePages(folder, { 'README.md': readmeLinkedTo(`${home}/blob/${commit}`, name) });
  writeManifest(folder, { ...manifest, repository });
}

if ((await nextRelease()).size > 0) {
  fail('Changesets are waiting: run `npm run release:version` and commit the result first.');
}
if (GITHUB_ACTIONS) checkTrustedPublishing();

const originals = PACKAGES.map(({ folder }) => {
  const read = (file) => [file, readFileSync(join(folder, file), 'utf8')];
  return [folder, Object.fromEntries(['README.md', 'package.json'].map(read))];
});
// Ctrl-C at npm's prompt ends the child. This process stays, to put the files back.
process.on('SIGINT', () => {});
try {
  PACKAGES.forEach(prepare);
  const options = { cwd: ROOT, stdio: 'inherit' };
  process.exitCode = spawnSync(process.execPath, [CHANGESETS, 'publish'], options).status ?? 1;
} finally {
  for (const [folder, files] of originals) {
    writePages(folder, files);
    if (!GITHUB_REPOSITORY) rmSync(join(folder, 'docs'), { recursive: true, force: true });
  }
}
