import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,tests}/**/*.test.ts'],
    globalSetup: 'harness/run-folder.ts',
    // By default one core is left free, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // Node loads the built packages itself, as it does for users.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    typecheck: {
      enabled: true,
      include: ['packages/*/src/**/*.test-d.ts'],
      tsconfig: 'tsconfig.type-tests.json',
    },
  },
});
