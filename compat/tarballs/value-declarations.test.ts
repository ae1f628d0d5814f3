import { expect, test } from 'vitest';
import { project } from '../../harness/project.ts';
import { tarballs } from '../../harness/tarballs.ts';
import { VALUE_CONSUMER, VALUE_LIBRARY } from '../../harness/value-library.ts';

const ISOLATED = `
import * as values from '@pyenum/enum-values';

const sizes = { SMALL: 1, LARGE: 2 } as const;
export const Size: values.IntEnumType<typeof sizes> = values.intEnum('Size', sizes);
export const Step: values.IntEnumType<'A B', 0> = values.intEnum('Step', 'A B', { start: 0 });
export const Perm: values.IntFlagType<'R W', true> = values.intFlag('Perm', 'R W', { bigint: true });
export const Status: values.StrEnumType<['A', 'B']> = values.strEnum('Status', ['A', 'B']);
export const Some: values.SubsetType<typeof Status, ['A']> = values.subset(Status, 'A');
export const Rest: values.ExceptType<typeof Perm, ['R']> = values.except(Perm, 'R');
export const More: values.ExtendedType<typeof Step, 'C'> = values.extend(Step, 'C');
`;

const { compile, install, read, write } = project();
const outDir = 'node_modules/value-library';

test('a package that exports value enums emits declarations that keep their types', () => {
  install(...tarballs('builtins', 'enum-values'));
  expect(compile({ 'library.cts': VALUE_LIBRARY, 'library.mts': VALUE_LIBRARY }, { outDir })).toBe(
    '',
  );
  for (const types of ['library.d.mts', 'library.d.cts']) {
    expect(read(`${outDir}/${types}`)).not.toMatch(/\bany\b/);
  }
  write({ [`${outDir}/package.json`]: { name: 'value-library', types: 'library.d.mts' } });
  expect(compile({ 'consumer.mts': VALUE_CONSUMER })).toBe('');
});

test('their types can be written out, as isolatedDeclarations demands', () => {
  install(...tarballs('builtins', 'enum-values'));
  expect(compile({ 'isolated.ts': ISOLATED }, { isolatedDeclarations: true })).toBe('');
});
