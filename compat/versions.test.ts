import { readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { project, tool } from '../harness/project.ts';
import { cloneInto } from '../harness/scratch-clone.ts';
import { PACKAGES, ROOT } from '../scripts/packages.js';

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

const manifestOf = (name) => JSON.parse(clone.read(`packages/${name}/package.json`));

/** The packages whose version these bumps change, each with the first part that changed. */
function release(bumps) {
  const versions = () => PACKAGES.map(({ name }) => manifestOf(name).version.split('.'));
  const before = versions();
  const lines = Object.entries(bumps).map(([name, bump]) => `'@pyenum/${name}': ${bump}\n`);
  clone.write({ '.changeset/change.md': `---\n${lines.join('')}---\n\nA change.\n` });
  clone.output('node', tool('@changesets/cli/bin.js'), 'version');
  clone.output('node', 'scripts/raise-ranges.js');
  const changes = versions().map((after, index) => [
    PACKAGES[index].name,
    ['major', 'minor', 'patch'].find((_, i) => before[index][i] !== after[i]),
  ]);
  return Object.fromEntries(changes.filter(([, part]) => part));
}

test.for(PACKAGES)('a patch of $name bumps it alone', ({ name }) => {
  expect(release({ [name]: 'patch' })).toEqual({ [name]: 'patch' });
});

test.for(['enum-core', 'builtins'])('a minor release of %s leaves its dependents be', (name) => {
  expect(release({ [name]: 'minor' })).toEqual({ [name]: 'minor' });
});

test('a major release of enum-core is one for its peers too', () => {
  expect(release({ 'enum-core': 'major' })).toEqual({
    'enum-core': 'major',
    'enum-flags': 'major',
    'http-status': 'major',
  });
});

test('a major release of builtins is a patch for its dependents', () => {
  expect(release({ builtins: 'major' })).toEqual({
    builtins: 'major',
    'enum-core': 'patch',
    'enum-values': 'patch',
    'named-constant': 'patch',
    'named-tuple': 'patch',
  });
});

test('a package asks for the version of a peer that is released with it', () => {
  release({ 'enum-core': 'minor', 'enum-flags': 'minor' });
  const { version } = manifestOf('enum-core');
  expect(manifestOf('enum-flags').peerDependencies['@pyenum/enum-core']).toBe(`^${version}`);
});

test('enum-core does not ask for each new version of its optional peer', () => {
  const before = manifestOf('enum-core');
  expect(release({ 'enum-flags': 'major' })).toEqual({ 'enum-flags': 'major' });
  expect(manifestOf('enum-core')).toEqual(before);
});

test('a package asks for the version of a dependency that was released before it', () => {
  release({ builtins: 'minor' });
  expect(release({ 'enum-core': 'patch' })).toEqual({ 'enum-core': 'patch' });
  const { version } = manifestOf('builtins');
  expect(manifestOf('enum-core').dependencies['@pyenum/builtins']).toBe(`^${version}`);
});

test('empty changesets are dropped, and the others stay', () => {
  clone.write({
    '.changeset/empty.md': '---\n---\n\nNothing for users.\n',
    '.changeset/real.md': "---\n'@pyenum/builtins': patch\n---\n\nA fix.\n",
  });
  clone.output('node', 'scripts/drop-empty-changesets.js');
  expect(readdirSync(join(clone.folder, '.changeset'))).toEqual(['config.json', 'real.md']);
});
