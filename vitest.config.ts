import { defaultExclude, defineConfig } from 'vitest/config';

/** What both projects below have in common with a run of one package's tests. */
export const SETTINGS = {
  testTimeout: 120_000,
  hookTimeout: 300_000,
  // Node loads the built packages itself, as it does for users.
  server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
};

// The TypeScript compiler takes seconds to warm up, so these files share a process. None of them may
// change anything that another can see, such as a global or an enum that a package exports.
const WITH_COMPILER = ['tests/in-the-editor/**/*.test.ts', 'tests/manual/blocks.test.ts'];

export default defineConfig({
  test: {
    // By default one core is left free, which is half of a small machine.
    maxWorkers: '100%',
    globalSetup: 'harness/run-folder.ts',
    projects: [
      { test: { ...SETTINGS, name: 'compiler', include: WITH_COMPILER, isolate: false } },
      {
        test: {
          ...SETTINGS,
          name: 'isolated',
          include: ['{packages,tests}/**/*.test.ts'],
          exclude: [...defaultExclude, ...WITH_COMPILER],
          typecheck: {
            enabled: true,
            include: ['packages/*/src/**/*.test-d.ts'],
            tsconfig: 'tsconfig.type-tests.json',
          },
        },
      },
    ],
  },
});
