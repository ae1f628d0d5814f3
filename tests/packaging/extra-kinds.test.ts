import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/packages.js';

// Each kind's name, and text from the code that only it needs.
const TRACES = {
  AutoNumberEnum: [],
  LowerStrEnum: [],
  MultiValueEnum: ['no values specified', 'has already been used'],
  NoAliasEnum: ['cannot be looked up by value'],
  OrderedEnum: [],
  UniqueEnum: ['duplicate names found'],
  UpperStrEnum: [],
};

// Names stay as they are, so that a class can be found by its own.
function bundle(contents) {
  const options = { bundle: true, format: 'esm', minifyWhitespace: true, write: false };
  return buildSync({ ...options, stdin: { contents, resolveDir: ROOT } }).outputFiles[0].text;
}

test.for(Object.keys(TRACES))('a program ships %s only if it imports it', async (kind) => {
  const others = Object.keys(await import('@pyenum/enum-core')).filter((name) => name !== kind);
  const withIt = bundle(`export { ${kind} } from '@pyenum/enum-core';`);
  const withoutIt = bundle(`
    export { ${others} } from '@pyenum/enum-core';
    export { Flag, IntFlag } from '@pyenum/enum-flags';
    export { HTTPMethod, HTTPStatus } from '@pyenum/http-status';`);
  const traces = [kind, ...TRACES[kind]];
  expect(traces.filter((trace) => withIt.includes(trace))).toEqual(traces);
  expect(traces.filter((trace) => withoutIt.includes(trace))).toEqual([]);
});
