import { readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { PACKAGES, ROOT } from '../../scripts/packages.js';
import { project, tool } from './project.ts';
import { cloneInto } from './scratch-clone.ts';

const clone = project();

beforeAll(() => {
  cloneInto(clone);
  symlinkSync(join(ROOT, 'node_modules'), join(clone.folder, 'node_modules'));
});

beforeEach(() => {
  clone.output('git', 'checkout', '.');
  const changesets = join(clone.folder, '.changeset');
  for (const file of readdirSync(changesets)) {
    if (file.endsWith('.md')) rmSync(join(changesets, file));
  }
});

/** The packages whose version a lone changeset changes, each with the first part that changed. */
function release(name, bump) {
  clone.write({ '.changeset/change.md': `---\n'@pyenum/${name}': ${bump}\n---\n\nA change.\n` });
  clone.output('node', tool('@changesets/cli/bin.js'), 'version');
  const changes = PACKAGES.map(({ name, manifest }) => {
    const before = manifest.version.split('.');
    const after = JSON.parse(clone.read(`packages/${name}/package.json`)).version.split('.');
    return [name, ['major', 'minor', 'patch'].find((_, i) => before[i] !== after[i])];
  });
  return Object.fromEntries(changes.filter(([, part]) => part));
}

test.for(PACKAGES)('a patch of $name bumps it alone', ({ name }) => {
  expect(release(name, 'patch')).toEqual({ [name]: 'patch' });
});

test.for(['enum-core', 'builtins'])('a minor release of %s leaves its dependents be', (name) => {
  expect(release(name, 'minor')).toEqual({ [name]: 'minor' });
});

test('a major release of enum-core is one for its peers too', () => {
  expect(release('enum-core', 'major')).toEqual({
    'enum-core': 'major',
    'enum-flags': 'major',
    'http-status': 'major',
  });
});
