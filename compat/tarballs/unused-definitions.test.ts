import { join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build as esbuild } from 'esbuild';
import { rollup } from 'rollup';
import { build as vite } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { project } from '../../harness/project.ts';
import { tarballs } from '../../harness/tarballs.ts';

const { folder, install, output, read, write } = project();
const [input, outDir] = ['main.js', 'out'].map((name) => join(folder, name));

/** Each writes `out/main.js`, with the settings that a production build has by default. */
const BUNDLERS = {
  Vite: () =>
    vite({
      root: folder,
      logLevel: 'error',
      build: { outDir, rollupOptions: { input, output: { entryFileNames: 'main.js' } } },
    }),
  Rollup: async () => (await rollup({ input, plugins: [nodeResolve()] })).write({ dir: outDir }),
  webpack: () =>
    new Promise((resolve, reject) => {
      const options = {
        mode: 'production',
        context: folder,
        entry: input,
        output: { path: outDir },
      };
      webpack(options, (error, stats) =>
        error || stats.hasErrors() ? reject(error ?? new Error(`${stats}`)) : resolve(),
      );
    }),
  esbuild: () => esbuild({ entryPoints: [input], bundle: true, minify: true, outdir: outDir }),
};

// Each definition has a word of its own that starts with `Kept` or `Unused`.
const VALUES = `
import { except, extend, intEnum, intFlag, strEnum, subset } from '@pyenum/enum-values';
export const A = strEnum('UnusedText', { A: 'a' }, { labels: { A: 'UnusedLabel' } });
export const B = intEnum('UnusedCount', ['A', 'B'], { start: 0 });
export const C = intFlag('UnusedBits', { A: 1 << 0, B: 1 << 1 }, { distinct: true });
export const D = intFlag('UnusedBig', { A: 1n << 40n });
export const Base = strEnum('KeptBase', 'A UNUSED');
export const E = subset(Base, 'UnusedSubset');
export const F = except(Base, 'UnusedExcept');
export const G = extend(B, 'UnusedExtend');
export const Used = extend(Base, 'KeptExtend');
export const shown = Object.keys(Used).join();`;

const TUPLES = `
import { Constant, constant, NamedConstant } from '@pyenum/named-constant';
import { field, NamedTuple } from '@pyenum/named-tuple';
export const A = NamedTuple('UnusedTuple', [['x', field({ doc: 'UnusedField' })]]);
export const B = NamedConstant('UnusedGroup', { A: constant(1, 'UnusedConstant') });
export const C = Constant('UnusedShort', { A: 1 });
export const Used = NamedTuple('KeptTuple', 'x');
export const shown = [NamedTuple.name, NamedTuple.concat('Both', Used).fields, Used(1) instanceof NamedTuple].join();`;

// An object enum's definer is no plain function, so its call needs the annotation.
const OBJECTS = `
import { aliasOf, auto, Enum, except, member, nonmember, openEnum, property, subset } from '@pyenum/enum-core';
import { Flag } from '@pyenum/enum-flags';
export const A = /* @__PURE__ */ Enum('UnusedEnum', {
  A: auto(), B: aliasOf('UnusedAlias'), C: member('UnusedMember'), d: nonmember('UnusedOther'),
  e: property(() => 'UnusedProperty'),
});
export const B = /* @__PURE__ */ Flag('UnusedFlag', { A: auto() });
export const Used = /* @__PURE__ */ Enum('KeptEnum', 'A B');
export const C = subset(Used, 'UnusedSubset');
export const D = except(Used, 'UnusedExcept');
export const E = openEnum(/* @__PURE__ */ Enum('UnusedOpen', 'A'));
export const shown = String(Used.A);`;

/** The definitions that stay in a program that imports `shown`, and what that program prints. */
async function bundled(bundler, definitions) {
  const main = "import { shown } from './definitions.js'; console.log(shown);";
  write({ 'definitions.js': definitions, 'main.js': main });
  await BUNDLERS[bundler]();
  const words = read('out/main.js').match(/(Kept|Unused)[A-Z]\w+/g);
  return { left: [...new Set(words)].sort(), printed: output('node', 'out/main.js').trim() };
}

const KEPT_VALUES = { left: ['KeptBase', 'KeptExtend'], printed: 'A,UNUSED,KeptExtend' };

beforeAll(() => {
  const names = ['enum-core', 'enum-flags', 'enum-values', 'named-constant', 'named-tuple'];
  install(...tarballs('builtins', ...names));
});

describe.for(['Vite', 'Rollup', 'webpack'])('%s', (bundler) => {
  test('drops unused value enums', async () => {
    expect(await bundled(bundler, VALUES)).toEqual(KEPT_VALUES);
  });

  test('drops unused tuples and constants', async () => {
    const kept = { left: ['KeptTuple'], printed: 'NamedTuple,x,true' };
    expect(await bundled(bundler, TUPLES)).toEqual(kept);
  });

  test('drops unused views, and object enums that are marked as pure', async () => {
    expect(await bundled(bundler, OBJECTS)).toEqual({ left: ['KeptEnum'], printed: 'KeptEnum.A' });
  });
});

test('esbuild drops a value enum only if its call is marked as pure', async () => {
  const plain = VALUES.replace('1n << 40n', '1n');
  const marked = plain.replace(/= (?=\w+\()/g, '= /* @__PURE__ */ ');
  expect(await bundled('esbuild', marked)).toEqual(KEPT_VALUES);
  const defined = plain.replace(/.*(subset|except)\(.*/g, '');
  expect((await bundled('esbuild', defined)).left).toContain('UnusedText');
});
