// What publint and arethetypeswrong say of the tarballs.
import { expect, test } from 'vitest';
import { project } from '../../harness/project.ts';
import { tarballs } from '../../harness/tarballs.ts';
import { LIBRARIES, PACKAGES } from '../../scripts/packages.js';
import { ATTW, PUBLINT } from './programs.ts';

const { output } = project();

test.for(PACKAGES)('the tarball of $name satisfies publint', ({ name }) => {
  expect(output('node', PUBLINT, '--strict', ...tarballs(name))).toContain('All good!');
});

test.for(LIBRARIES)('the tarball of $name satisfies arethetypeswrong', ({ name }) => {
  const report = output('node', ATTW, '--no-definitely-typed', ...tarballs(name));
  expect(report).toContain('No problems found');
});
