import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

// For a larger flood, run flood.js by hand, as its first lines say.
const FLOOD = 400_000;

function run(program, ...args) {
  // V8 keeps what it is optimising on another thread, which on a busy machine is for long.
  const command = ['--expose-gc', '--no-concurrent-recompilation', program, ...args.map(String)];
  return JSON.parse(execFileSync(process.execPath, command, { cwd: import.meta.dirname }));
}

test.for([0, 5000])('a flood leaves under 5 MB when %i values are kept', (kept) => {
  const { peak, left, same } = run('flood.js', FLOOD, kept);
  expect(peak, 'the flood is large enough to show a leak').toBeGreaterThan(40);
  expect(left).toBeLessThan(5);
  expect(same).toBe(kept);
});

test('a flood of the widest values leaves no more', () => {
  const { peak, left, same } = run('flood.js', 6000, 10, 65_000);
  expect(peak).toBeGreaterThan(40);
  expect(left).toBeLessThan(5);
  expect(same).toBe(10);
});

test('a flood of values that are each used again leaves no more', () => {
  const { peak, left, same } = run('flood.js', FLOOD, 10, 0, 2);
  expect(peak).toBeGreaterThan(40);
  expect(left).toBeLessThan(5);
  expect(same).toBe(10);
});

test('dropped flags are collected, and so are combinations past the cache', () => {
  const { flags, combinations } = run('dropped.js');
  expect(flags).toBe(0);
  expect(combinations).toBeLessThanOrEqual(2048);
});
