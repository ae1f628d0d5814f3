import { defineConfig, type Options } from 'tsup';
import shared from '../../tsup.config.ts';

// Cases expect a refused assignment to throw, but a bundler may turn a module into a sloppy script.
// A directive inside a function survives that. No line moves, so the source map still holds.
function keepStrict(code: string): string {
  const [statement, names] = /^export \{([\w\s,]+)\};\s*$(?![\s\S])/m.exec(code) ?? [];
  if (!statement) throw new Error('the bundle does not end with a list of exports');
  const body = code.slice(0, -statement.length);
  const list = names.replace(/\s+/g, ' ');
  return `export const {${list}} = (() => { 'use strict'; ${body}return {${list}};\n})();\n`;
}

export default defineConfig([
  {
    ...(shared as Options),
    // Cases check the names of their own classes and functions, which bundling could change.
    keepNames: true,
    clean: ['!cli/**'],
    plugins: [
      {
        name: 'keep strict',
        renderChunk(code) {
          return this.format === 'esm' ? { code: keepStrict(code) } : undefined;
        },
      },
    ],
  },
  {
    entry: ['src/cli/main.ts', 'src/cli/hooks.ts'],
    outDir: 'dist/cli',
    format: 'esm',
    target: 'node20',
    removeNodeProtocol: false,
    sourcemap: true,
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
