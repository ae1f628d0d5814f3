import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** Runs `flood`, and gives the megabytes that it leaves behind, and what `after` then comes to. */
function leftBy(setUp, flood, after) {
  const source = `
    import { setTimeout } from 'node:timers/promises';
    import { extendEnum, except, openEnum, StrEnum } from '@pyenum/enum-core';
    import { Flag } from '@pyenum/enum-flags';
    async function heap() {
      await setTimeout();
      gc();
      return process.memoryUsage().heapUsed / 1e6;
    }
    ${setUp};
    const before = await heap();
    ${flood};
    const first = (await heap()) - before;
    // Clean-up after a collection runs when the engine sees fit.
    let settled = first;
    for (let turn = 0; turn < 50 && settled > 5; turn++) settled = (await heap()) - before;
    console.log(JSON.stringify({ first, settled, after: ${after} }));`;
  // V8 keeps what it is optimising on another thread, which on a busy machine is for long.
  const flags = [
    '--max-old-space-size=1024',
    '--expose-gc',
    '--no-concurrent-recompilation',
    '--input-type=module',
  ];
  const options = { cwd: import.meta.dirname, timeout: 100_000 };
  return JSON.parse(execFileSync(process.execPath, [...flags, '--eval', source], options));
}

test('a million unknown values leave under 20 MB after one turn of the event loop', () => {
  const { first, after } = leftBy(
    "const Wire = openEnum(StrEnum('Status', 'DRAFT')); const held = Wire('paused')",
    "for (let n = 0; n < 1e6; n++) Wire('status-' + n)",
    "Wire('paused') === held",
  );
  expect(first).toBeLessThan(20);
  expect(after).toBe(true);
});

test('the few that are held keep their identity, and none of the others', () => {
  const { settled, after } = leftBy(
    "const Wire = openEnum(Flag('Perm', 'R W')); const held = []",
    'for (let n = 4; n < 2e5; n++) n % 41 ? Wire(n) : held.push(Wire(n))',
    'held.filter((flag) => Wire(flag.value) === flag).length',
  );
  expect(settled).toBeLessThan(5);
  expect(after).toBe(4878);
});

test('an enum does not keep its views alive, and those that live still follow it', () => {
  const { settled, after } = leftBy(
    "const Status = StrEnum('Status', 'DRAFT VOID'); const Kept = except(Status, 'VOID')",
    "for (let n = 0; n < 5000; n++) except(Status, 'DRAFT')",
    "extendEnum(Status, 'PAID') === Kept.PAID",
  );
  expect(settled).toBeLessThan(5);
  expect(after).toBe(true);
});
