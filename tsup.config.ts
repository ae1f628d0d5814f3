import { defineConfig } from 'tsup';

/** The build that every package shares. A package's own config names its extra entries. */
export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // `@pyenum/internal` is never published, so its declarations are bundled as its code is.
  dts: { compilerOptions: { paths: { '@pyenum/internal/*': ['../internal/src/*.ts'] } } },
  // The maps hold the source, which the packages do not otherwise ship.
  sourcemap: true,
  clean: true,
});
