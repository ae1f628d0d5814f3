import { defineConfig } from 'tsup';

/** The build that every package shares. A package's own config names its extra entries. */
export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  dts: true,
  clean: true,
});
