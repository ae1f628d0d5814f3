import { readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { project } from '../harness/project.ts';
import { cloneInto } from '../harness/scratch-clone.ts';
import { PACKAGES, ROOT } from '../scripts/packages.js';

const clone = project();

beforeAll(() => {
  cloneInto(clone);
  symlinkSync(join(ROOT, 'node_modules'), join(clone.folder, 'node_modules'));
});

beforeEach(() => {
  clone.output('git', 'checkout', '.');
  clone.output('git', 'clean', '--force', 'packages');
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
  clone.output('node', 'scripts/version.js');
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

test('a package that is not released stays as it is, with its ranges', () => {
  release({ builtins: 'minor' });
  const changed = clone.output('git', 'status', '--short', 'packages');
  expect(changed).toBe(' M packages/builtins/CHANGELOG.md\n M packages/builtins/package.json\n');
});

test('the changelog has a line a change, with upgrade steps and corrected results set apart', () => {
  const path = 'packages/named-tuple/CHANGELOG.md';
  const earlier = clone.read(path).replace(/^# .*\n\n/, '');
  const changesets = [
    ['patch', 'lodash is faster.'],
    ['patch', 'Corrected: `replace` keeps\n  the type.'],
    ['minor', 'Upgrade: pass a list.'],
    ['minor', 'Corrected: a copy is frozen.'],
  ];
  for (const [index, [bump, text]] of changesets.entries()) {
    clone.write({
      [`.changeset/${index}.md`]: `---\n'@pyenum/named-tuple': ${bump}\n---\n\n${text}\n`,
    });
  }
  release({ 'named-tuple': 'minor' });
  expect(clone.read(path)).toBe(`# @pyenum/named-tuple

## ${manifestOf('named-tuple').version}

This version needs \`@pyenum/builtins\` ^${manifestOf('builtins').version}.

### Upgrade steps

- Pass a list.

### Corrected results

- A copy is frozen.
- \`replace\` keeps the type.

### Changes

- A change.
- lodash is faster.

${earlier}`);
});

test("a release of the suite saves its cases' ids", () => {
  release({ conformance: 'minor' });
  const command = join(ROOT, 'packages/conformance/bin/pyenum-conformance.js');
  const saved = `packages/conformance/released-ids/${manifestOf('conformance').version}.txt`;
  expect(clone.read(saved)).toBe(clone.output('node', command, '--list'));
});

test('empty changesets are dropped, and the others stay', () => {
  clone.write({
    '.changeset/empty.md': '---\n---\n\nNothing for users.\n',
    '.changeset/real.md': "---\n'@pyenum/builtins': patch\n---\n\nA fix.\n",
  });
  clone.output('node', 'scripts/drop-empty-changesets.js');
  expect(readdirSync(join(clone.folder, '.changeset'))).toEqual(['config.json', 'real.md']);
});
