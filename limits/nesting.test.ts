// How much stack a call takes depends on when the engine optimises it, which differs from run to
// run. So values nested to the limit must fit with room to spare, whichever tier runs them.
import { execFileSync, spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

// In kB. Node's own is 984.
const SMALL_STACK = '--stack-size=800';
const SUITE = '../packages/conformance/bin/pyenum-conformance.js';
const options = { cwd: import.meta.dirname, encoding: 'utf8', maxBuffer: 2 ** 24 };

test.for([
  'new Set([inner])',
  'new Set([inner, ...Array.from({ length: 20 }, (_, time) => new Date(time))])',
  'new Map([[0, inner]])',
  'new Map([[inner, 0]])',
  '[inner]',
  '({ inner })',
  'Link(inner)',
])('%s, nested to the limit, leaves room on the call stack of a new process', (wrap) => {
  const source = `
    import { equals, repr, toPlain } from '@pyenum/builtins';
    import { Enum } from '@pyenum/enum-core';
    import { NamedTuple } from '@pyenum/named-tuple';
    const Link = NamedTuple('Link', 'next');
    function nest() {
      let inner = new Date(-1);
      for (let level = 1; level < 1000; level++) inner = ${wrap};
      return inner;
    }
    const found = Enum('E', { A: nest() })(nest());
    const results = [equals(toPlain(nest()), nest()), repr(nest()).length > 2000, found.name];
    process.stdout.write(results.join());`;
  const flags = [SMALL_STACK, '--input-type=module', '--eval', source];
  expect(execFileSync(process.execPath, flags, options)).toBe('true,true,A');
});

test.for(['--no-opt', '--no-concurrent-recompilation'])(
  'the conformance suite leaves room on the call stack with %s',
  (tier) => {
    const { stdout } = spawnSync(process.execPath, [SMALL_STACK, tier, SUITE, '--json'], options);
    const { cases, summary } = JSON.parse(stdout);
    expect(cases.filter(({ status }) => status === 'failed')).toEqual([]);
    expect(summary.passed).toBeGreaterThan(0);
  },
);
