import { resolve } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { bundle } from '../../harness/bundle.ts';

/** Text that only one tool's code has. */
const TRACES = {
  subset: '"subset"',
  except: '"except"',
  openEnum: 'finds its members by text or by number',
  choices: '"choices"',
  textSchema: 'one value is needed',
  jsonSchemaOf: 'x-enum-varnames',
  isOneOf: '"isOneOf"',
  ensureMember: 'which was not made from',
};
/** Text of the code that several of them share. */
const SHARED = ['pyenum.view', 'is not an allowed', 'an object of options', 'the label of'];

const toolsIn = (code) => Object.keys(TRACES).filter((name) => code.includes(TRACES[name]));

test.for(Object.keys(TRACES))('%s ships without the other tools', async (name) => {
  expect(toolsIn((await bundle(name, 'enum-core')).code)).toEqual([name]);
});

test.for([
  ['Enum, IntEnum, StrEnum, extendEnum, verify', 'enum-core'],
  ['Flag', 'enum-flags'],
  ['HTTPStatus', 'http-status'],
])('%s ships none of them', async ([names, from]) => {
  const { code } = await bundle(names, from);
  expect([...toolsIn(code), ...SHARED.filter((trace) => code.includes(trace))]).toEqual([]);
});

test('the shared traces are those of the tools', async () => {
  const { code } = await bundle(Object.keys(TRACES).join(), 'enum-core');
  expect(SHARED.filter((trace) => code.includes(trace))).toEqual(SHARED);
});

test('no statement among the tools stays in a bundle that does not import it', async () => {
  // The package is built into one file, so a bundler has to drop each statement on its own merits.
  const asOneFile = {
    name: 'as one file',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^\./ }, ({ path, resolveDir }) => ({
        path: resolve(resolveDir, path),
        sideEffects: true,
      })),
  };
  const { metafile } = await build({
    stdin: {
      contents: "export { Enum } from './packages/enum-core/src/index.ts';",
      resolveDir: process.cwd(),
    },
    plugins: [asOneFile],
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const inTools = (path) => path.includes('/src/tools/');
  const [{ inputs }] = Object.values(metafile.outputs);
  expect(Object.keys(metafile.inputs).filter(inTools).length).toBeGreaterThan(20);
  expect(Object.keys(inputs).filter((path) => inTools(path) && inputs[path].bytesInOutput)).toEqual(
    [],
  );
});
