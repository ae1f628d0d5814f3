// In the release workflow, stops a release that trusted publishing could not finish, and gives each
// package the `repository` that its provenance must match. A release by hand needs neither.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGES } from './packages.js';

const { ACTIONS_ID_TOKEN_REQUEST_URL, GITHUB_ACTIONS, GITHUB_REPOSITORY, GITHUB_SERVER_URL } =
  process.env;

function fail(problem) {
  console.error(`::error::Nothing was published. ${problem}`);
  process.exit(1);
}

function isInRegistry(name) {
  const { status, stdout, stderr } = spawnSync('npm', ['view', name, 'name', '--json']);
  if (status === 0) return true;
  if (JSON.parse(String(stdout) || '{}').error?.code === 'E404') return false;
  return fail(`The registry did not say whether it has ${name}:\n${stderr}`);
}

if (GITHUB_ACTIONS) {
  if (!ACTIONS_ID_TOKEN_REQUEST_URL) fail('The job needs the permission `id-token: write`.');

  const absent = PACKAGES.map(({ manifest }) => manifest.name).filter(
    (name) => !isInRegistry(name),
  );
  if (absent.length > 0) {
    const remedy = 'Publish by hand once, as docs/contributing/releasing.md says.';
    fail(`Trusted publishing cannot create ${absent.join(', ')}. ${remedy}`);
  }

  const url = `git+${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}.git`;
  for (const { name, folder, manifest } of PACKAGES) {
    const repository = { type: 'git', url, directory: `packages/${name}` };
    const text = JSON.stringify({ ...manifest, repository }, null, 2);
    writeFileSync(join(folder, 'package.json'), `${text}\n`);
  }
}
