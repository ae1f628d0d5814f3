import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function bundle(names) {
  const contents = `export { ${names} } from '@pyenum/builtins';`;
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const options = { stdin: { contents, resolveDir }, bundle: true, minify: true, write: false };
  return (await build(options)).outputFiles[0].text;
}

test.each([
  ['format', ['format specifier', 'eEfFgG']],
  ['createCodec', ['createCodec takes', 'BigUint64Array', '"dictionary"']],
])('a program ships %s only if it imports it', async (name, traces) => {
  const others = [
    'AttributeError',
    'KeyError',
    'ValueError',
    'equals',
    'repr',
    'format',
    'createCodec',
  ];
  const [withIt, withoutIt] = [
    await bundle(name),
    await bundle(others.filter((other) => other !== name)),
  ];
  expect(traces.filter((trace) => withIt.includes(trace))).toEqual(traces);
  expect(traces.filter((trace) => withoutIt.includes(trace))).toEqual([]);
});
