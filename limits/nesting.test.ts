// Code that has not been optimised yet takes the most stack, so each check has a new process.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test.for([
  'new Set([inner])',
  'new Set([inner, ...Array.from({ length: 20 }, (_, time) => new Date(time))])',
  'new Map([[0, inner]])',
  'new Map([[inner, 0]])',
  '[inner]',
  '({ inner })',
])('%s, nested to the limit, fits the call stack of a new process', (wrap) => {
  const source = `
    import { equals, repr } from '@pyenum/builtins';
    function nest() {
      let inner = new Date(-1);
      for (let level = 1; level < 1000; level++) inner = ${wrap};
      return inner;
    }
    process.stdout.write([equals(nest(), nest()), repr(nest()).length > 2000].join());`;
  const flags = ['--input-type=module', '--eval', source];
  const options = { cwd: import.meta.dirname, encoding: 'utf8' };
  expect(execFileSync(process.execPath, flags, options)).toBe('true,true');
});
