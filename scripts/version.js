// Turns the waiting changesets into versions, ranges and changelogs.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { changelogWith } from './changelog.js';
import { nextRelease } from './next-release.js';
import { CHANGESETS, PACKAGES, ROOT, readManifest, writeManifest } from './packages.js';
import { raiseRanges } from './ranges.js';

const node = (args, stdout) =>
  execFileSync(process.execPath, args, { cwd: ROOT, stdio: ['ignore', stdout, 'inherit'] });

const release = await nextRelease();

// Users list the suite's ids as expected failures, so a test checks that each released one stays.
const suite = release.get('@pyenum/conformance');
if (suite) {
  const ids = node(['--import', 'tsx', 'packages/conformance/src/cli/main.ts', '--list'], 'pipe');
  writeFileSync(join(ROOT, 'packages/conformance/released-ids', `${suite.version}.txt`), ids);
}

node([CHANGESETS, 'version'], 'inherit');

const manifests = PACKAGES.map(({ folder }) => readManifest(folder));
for (const [index, { folder }] of PACKAGES.entries()) {
  const manifest = manifests[index];
  // A package that is not released keeps its ranges, or its version would name two builds.
  if (!release.has(manifest.name)) continue;
  raiseRanges(manifest, manifests);
  writeManifest(folder, manifest);
  const { changes } = release.get(manifest.name);
  writeFileSync(join(folder, 'CHANGELOG.md'), changelogWith(folder, manifest, changes));
}
