import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { HTTPStatus } from '@pyenum/http-status';
import { expect, onTestFinished, test } from 'vitest';
import { codec, Job, Perm } from './fixtures/messages.js';

test('structuredClone makes plain data of a member, whose value finds it again', () => {
  for (const member of [HTTPStatus.GONE, Perm.R, Perm(3)]) {
    const type = member.constructor;
    const copy = structuredClone(member);
    expect(type.has(copy)).toBe(false);
    expect(type(copy.value)).toBe(member);
  }
});

test('the codec carries members, flags and tuples to a worker and back', async () => {
  const worker = new Worker(new URL('fixtures/worker.js', import.meta.url));
  onTestFinished(() => worker.terminate());
  worker.postMessage(codec.stringify(Job(HTTPStatus.ACCEPTED, Perm.R)));
  const [text] = await once(worker, 'message');
  const job = codec.parse(text);
  expect(job).toBeInstanceOf(Job);
  expect(job.status).toBe(HTTPStatus.OK);
  expect(job.perm).toBe(Perm.of('R', 'X'));
});
