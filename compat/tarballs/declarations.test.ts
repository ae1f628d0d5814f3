import { beforeAll, describe, expect, test } from 'vitest';
import { CONSUMER, LIBRARY } from '../../harness/enum-library.ts';
import { project } from '../../harness/project.ts';
import { tarballs } from '../../harness/tarballs.ts';

const lone = project();

describe.for([
  ['an ES module', 'library.mts', 'library.d.mts'],
  ['CommonJS', 'library.cts', 'library.d.cts'],
])('a package that is %s and exports enums', ([, source, declarations]) => {
  const { compile, install, read, write } = project();
  let complaints: string;

  beforeAll(() => {
    install(...tarballs('builtins', 'enum-core', 'enum-flags', 'http-status'));
    complaints = compile({ [source]: LIBRARY }, { outDir: 'node_modules/library' });
    write({ 'node_modules/library/package.json': { name: 'library', types: declarations } });
  });

  test('emits its own declarations', () => {
    expect(complaints).toBe('');
    expect(read(`node_modules/library/${declarations}`)).not.toMatch(/\bany\b/);
  });

  test('keeps its types in a second package', () => {
    expect(compile({ 'consumer.mts': CONSUMER })).toBe('');
  });
});

test('a wrong program is refused, and so is a wrong declaration', () => {
  expect(lone.compile({ 'wrong.ts': "export const a: number = '';" })).toMatch(/^failed: .*TS2322/);
  expect(lone.compile({ 'wrong.d.ts': 'export const a: Missing;' })).toMatch(/^failed: .*TS2304/);
});

describe.for([
  ['enum-core', "Enum('Color', 'RED')"],
  ['enum-flags', "Flag('Perm', 'R W')"],
  ['http-status', 'HTTPStatus'],
])('a package that imports %s alone', ([name, expression]) => {
  const { compile, install } = project();

  test('emits its declarations', () => {
    const source = `
      import { ${expression.split('(')[0]} } from '@pyenum/${name}';
      export const Type = ${expression};
      export const [first] = Type;`;
    install(...tarballs('builtins', 'enum-core', name));
    expect(compile({ 'library.ts': source })).toBe('');
  });
});
