import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** Runs a program where it may call the collector, and returns the JSON that it prints. */
function run(program) {
  const source = `
    import { NamedTuple } from '@pyenum/named-tuple';
    async function settle() {
      for (let turn = 0; turn < 5; turn++) {
        await new Promise((resolve) => setTimeout(resolve, 10));
        gc();
      }
      return process.memoryUsage().heapUsed;
    }
    ${program}`;
  // V8 keeps what it is optimising on another thread, which on a busy machine is for long.
  const flags = [
    '--expose-gc',
    '--no-concurrent-recompilation',
    '--input-type=module',
    '--eval',
    source,
  ];
  return JSON.parse(execFileSync(process.execPath, flags, { cwd: import.meta.dirname }));
}

test('interned tuples that nobody holds leave no memory behind', () => {
  const { busy, left } = run(`
    const Point = NamedTuple('Point', 'x y');
    const before = await settle();
    for (let x = 0; x < 100_000; x++) Point.intern([x, 0]);
    const busy = process.memoryUsage().heapUsed - before;
    console.log(JSON.stringify({ busy, left: (await settle()) - before }));`);
  expect(busy).toBeGreaterThan(10e6);
  expect(left).toBeLessThan(1e6);
});

test('a held tuple stays shared when one with the same hash is collected, type and all', () => {
  const result = run(`
    const Point = NamedTuple('Point', 'x');
    const held = Point.intern([1]);
    const dropped = (() => new WeakRef(NamedTuple('Other', 'x').intern([1]).constructor))();
    await settle();
    console.log(JSON.stringify([Point.intern([1]) === held, dropped.deref() === undefined]));`);
  expect(result).toEqual([true, true]);
});
