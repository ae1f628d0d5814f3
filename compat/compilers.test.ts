import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { CONSUMER, LIBRARY } from '../harness/enum-library.ts';
import { project } from '../harness/project.ts';
import { tarballs } from '../harness/tarballs.ts';
import {
  DEFINITIONS,
  DOCUMENTED_LIBRARY,
  VALUE_CONSUMER,
  VALUE_LIBRARY,
} from '../harness/value-library.ts';
import { LIBRARIES } from '../scripts/packages.js';
import { installed } from './installed.ts';

const typeTests = ({ folder }) =>
  readdirSync(join(folder, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.test-d.ts'))
    .map((file) => join(folder, 'src', file));

const COMPILERS = ['oldest', 'newest'].map((age) => installed(`typescript-${age}`, 'bin/tsc'));

describe.for(COMPILERS)('TypeScript $version', ({ path }) => {
  const { compile, install, output, read, write } = project({ tsc: path });
  beforeAll(() => void install(...tarballs(...LIBRARIES.map(({ name }) => name))));

  test('passes the type tests', () => {
    const compilerOptions = {
      target: 'es2022',
      lib: ['es2022'],
      module: 'nodenext',
      types: [],
      strict: true,
      noUncheckedIndexedAccess: true,
      allowImportingTsExtensions: true,
      // For vitest's declarations. The next test checks ours.
      skipLibCheck: true,
      noEmit: true,
    };
    write({ 'type-tests.json': { compilerOptions, files: LIBRARIES.flatMap(typeTests) } });
    expect(output('node', path, '--project', 'type-tests.json')).toBe('');
  });

  test("finds no error in the packages' declarations", () => {
    const entries = LIBRARIES.flatMap((item) => item.entries);
    const source = entries.map((entry, i) => `export * as m${i} from '@pyenum/${entry}';`).join('');
    expect(compile({ 'all.mts': source, 'all.cts': source })).toBe('');
  });

  test("emits a library's declarations, and compiles a package that uses them", () => {
    expect(compile({ 'library.mts': LIBRARY }, { outDir: 'node_modules/library' })).toBe('');
    write({ 'node_modules/library/package.json': { name: 'library', types: 'library.d.mts' } });
    expect(compile({ 'consumer.mts': CONSUMER })).toBe('');
  });

  test('does the same for value enums', () => {
    const outDir = 'node_modules/value-library';
    expect(compile({ 'library.mts': VALUE_LIBRARY }, { outDir })).toBe('');
    write({ [`${outDir}/package.json`]: { name: 'value-library', types: 'library.d.mts' } });
    expect(compile({ 'consumer.mts': VALUE_CONSUMER })).toBe('');
  });

  test("keeps the doc comments of a value enum's members, in order", () => {
    expect(compile({ 'documented.mts': DOCUMENTED_LIBRARY })).toBe('');
    const kept = read('out/documented.d.mts').match(/\w+ of \w+|@deprecated|(?<= )[A-Z]{3,}(?=:)/g);
    expect(kept).toEqual(
      Object.keys(DEFINITIONS).flatMap((name) => [
        `First of ${name}`,
        'ZED',
        `Second of ${name}`,
        '@deprecated',
        'ALPHA',
        `Third of ${name}`,
        'MID',
      ]),
    );
  });

  test.for([
    'can(Notify.PUSH)',
    'hasAll(Perm.READ, Notify.PUSH)',
    'hasAny(Notify.PUSH, Perm.READ)',
  ])('names both distinct flags in the error for %s', (mistake) => {
    const source = `import { hasAll, hasAny, intFlag, type ValueOf } from '@pyenum/enum-values';
        const Perm = intFlag('Perm', 'READ', { distinct: true });
        const Notify = intFlag('Notify', 'PUSH', { distinct: true });
        declare function can(needed: ValueOf<typeof Perm>): void;
        ${mistake};`;
    const errors = compile({ 'mixed.mts': source }, { skipLibCheck: true });
    expect(errors).toMatch(/"Perm".*"Notify"|"Notify".*"Perm"/);
  });
});
