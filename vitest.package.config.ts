// What a package's `test` script runs: its own tests, its type tests and its conformance cases.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { ENTRY_NAMES, PACKAGE_NAMES } from './packages/conformance/src/packages.ts';
import { SETTINGS } from './vitest.config.ts';

const SCOPE = '@pyenum/';
const inPackage = (name: string, path: string) => join(import.meta.dirname, 'packages', name, path);

const name = process.env.npm_package_name?.split(SCOPE)[1];
if (!name) throw new Error('Name a package: npx turbo run test --filter @pyenum/NAME');

/** A package and all that it depends on, which turbo builds before it runs the tests. */
function builtFor(name: string): string[] {
  const manifest = JSON.parse(readFileSync(inPackage(name, 'package.json'), 'utf8'));
  const needed = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
  const ours = needed.filter((other) => other.startsWith(SCOPE));
  return [name, ...ours.flatMap((other) => builtFor(other.slice(SCOPE.length)))];
}

// Some tests show how a package works with one that it does not depend on. That one may have no
// build, or an old one, so it is read from its source.
const built = builtFor(name);
const sources = ENTRY_NAMES.flatMap((entry) => {
  const [other = entry, file = 'index'] = entry.split('/');
  return built.includes(other)
    ? []
    : { id: SCOPE + entry, file: inPackage(other, `src/${file}.ts`) };
});

const tsconfig = inPackage(name, '.turbo/tsconfig.type-tests.json');
mkdirSync(dirname(tsconfig), { recursive: true });
writeFileSync(
  tsconfig,
  JSON.stringify({
    extends: '../../../tsconfig.base.json',
    compilerOptions: { paths: Object.fromEntries(sources.map(({ id, file }) => [id, [file]])) },
    include: ['../src/**/*.test-d.ts'],
  }),
);

// The suite itself, and the source that every library shares, are tested by all of the cases.
const hasAllCases = name === 'conformance' || name === 'internal';
const casesOf = PACKAGE_NAMES.filter((other) => hasAllCases || other === name);

export default defineConfig({
  resolve: {
    alias: sources.map(({ id, file }) => ({ find: new RegExp(`^${id}$`), replacement: file })),
  },
  test: {
    ...SETTINGS,
    maxWorkers: '100%',
    include: [
      `packages/${name}/**/*.test.ts`,
      ...(casesOf.length > 0 ? ['packages/conformance/src/cases.test.ts'] : []),
    ],
    env: { CASES_OF: casesOf.join() },
    typecheck: { enabled: true, include: [`packages/${name}/src/**/*.test-d.ts`], tsconfig },
  },
});
