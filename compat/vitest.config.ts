import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{compat,limits}/**/*.test.ts'],
    exclude: ['**/node_modules', '**/.programs'],
    globalSetup: 'harness/run-folder.ts',
    // Node loads the built packages itself, as it does for users.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // Two checks that install programs at once would fight over the installers' locks.
    fileParallelism: false,
    // No crash report from Bun, and no look for a newer release from Deno.
    env: { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1' },
    testTimeout: 600_000,
    hookTimeout: 900_000,
  },
});
