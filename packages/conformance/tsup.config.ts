import { defineConfig, type Options } from 'tsup';
import shared from '../../tsup.config.ts';

export default defineConfig([
  // Cases check the names of their own classes and functions, which bundling could change.
  { ...(shared as Options), keepNames: true, clean: ['!cli/**'] },
  {
    entry: ['src/cli/main.ts', 'src/cli/hooks.ts'],
    outDir: 'dist/cli',
    format: 'esm',
    target: 'node20',
    removeNodeProtocol: false,
    clean: true,
    esbuildPlugins: [
      {
        name: 'share the library entry',
        setup(build) {
          build.onResolve({ filter: /^\.\.\/index\.ts$/ }, () => ({
            path: '../index.js',
            external: true,
          }));
        },
      },
    ],
  },
]);
