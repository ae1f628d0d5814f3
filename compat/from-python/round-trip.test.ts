import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { project } from '../../packages/from-python/harness/scratch.ts';
import { FIXTURES, pythonWithLibraries } from './interpreters.ts';

test("a FastAPI service's JSON becomes members, and it takes ours back", async () => {
  const source = join(FIXTURES, 'service/orders.py');
  const { run, path } = project();
  const python = pythonWithLibraries();
  expect(await run([source, '--python', python, '--out', 'enums.ts'])).toMatchObject({ code: 0 });
  const { Status, Priority, Perm, Rate } = await import(path('enums.ts'));

  const service = spawn(python, ['-B', source], { stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => void service.kill('SIGKILL'));
  const [port] = await once(createInterface({ input: service.stdout }), 'line');
  const url = `http://127.0.0.1:${port}/order`;
  const post = (order) =>
    fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(order),
    });

  const theirs = await (await fetch(url)).json();
  expect(Status(theirs.status)).toBe(Status.IN_REVIEW);
  expect(Priority(theirs.priority)).toBe(Priority.LOW);
  expect(Perm(theirs.perm)).toBe(Perm.READ.or(Perm.AUDIT));
  expect(Rate(theirs.rate)).toBe(Rate.NONE);

  const ours = {
    status: Status.NEW,
    priority: Priority.HIGH,
    perm: Perm.WRITE.or(Perm.AUDIT),
    rate: Rate.REDUCED,
  };
  expect(await (await post(ours)).json()).toEqual([
    "<Status.DRAFT: 'draft'>",
    '<Priority.HIGH: 2>',
    '<Perm.WRITE|AUDIT: 1099511627778>',
    '<Rate.REDUCED: 0.07>',
  ]);
  expect((await post({ ...ours, status: Status.NEW.name })).status).toBe(422);
});
