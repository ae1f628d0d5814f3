import { createContext, runInContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from './project.ts';

test('a case stays strict code when a bundler makes a sloppy script of it', async () => {
  const contents = `
    import { cases, runCase } from '@pyenum/conformance';
    import * as tuples from '@pyenum/named-tuple';
    const item = cases.find(({ id }) => id === 'test_collections.TestNamedTuple.test_readonly');
    runCase(item, { 'named-tuple': tuples }).then(report);`;
  const options = { bundle: true, format: 'iife', tsconfigRaw: {}, write: false };
  const [bundle] = buildSync({ ...options, stdin: { contents, resolveDir: ROOT } }).outputFiles;
  expect(bundle.text).toMatch(/^\(\(\) => \{/);
  const result = await new Promise((report) =>
    runInContext(bundle.text, createContext({ report })),
  );
  expect(result.status, result.reason).toBe('passed');
});
