// Has each package ask for at least the versions of the others that it is built and tested with.
// Changesets leaves a peer's range alone, and any range on a package that an earlier release raised,
// so a package could be installed beside one that lacks an export that it imports.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGES } from './packages.js';

for (const { folder, manifest } of PACKAGES) {
  for (const field of ['dependencies', 'peerDependencies', 'devDependencies']) {
    for (const { name, version } of PACKAGES.map((other) => other.manifest)) {
      // An optional peer is not imported: its range only keeps out versions that no longer fit.
      if (manifest.peerDependenciesMeta?.[name]) continue;
      if (manifest[field]?.[name]) manifest[field][name] = `^${version}`;
    }
  }
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}
