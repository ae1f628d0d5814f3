// Deletes the changesets that name no package. While there are only such, changesets/action neither
// opens a pull request nor publishes, and says that it succeeded.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import readChangesets from '@changesets/read';
import { ROOT } from './packages.js';

for (const { id, releases } of await readChangesets(ROOT)) {
  if (releases.length === 0) rmSync(join(ROOT, '.changeset', `${id}.md`));
}
