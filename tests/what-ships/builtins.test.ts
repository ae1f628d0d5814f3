import { expect, test } from 'vitest';
import { bundle } from '../../harness/bundle.ts';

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
  const rest = others.filter((other) => other !== name).join();
  const { code: withIt } = await bundle(name, 'builtins');
  const { code: withoutIt } = await bundle(rest, 'builtins');
  expect(traces.filter((trace) => withIt.includes(trace))).toEqual(traces);
  expect(traces.filter((trace) => withoutIt.includes(trace))).toEqual([]);
});
