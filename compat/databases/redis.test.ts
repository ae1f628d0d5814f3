import { join } from 'node:path';
import { toPlain } from '@pyenum/enum-core';
import { Redis } from 'ioredis';
import { expect, test } from 'vitest';
import { Big, Color, Mode, Perm, Pri } from '../libraries/fixtures/members.js';
import values from '../libraries/fixtures/value-enums.cjs';
import { fromCondaForge } from '../provide.js';
import { runServer } from './server.ts';

const folder = runServer((folder) => ({
  command: join(fromCondaForge('redis', ['redis-server']), 'bin/redis-server'),
  args: ['--port', '0', '--unixsocket', join(folder, 'socket'), '--save', ''],
  ready: /ready to accept connections/i,
}));

test('ioredis', async ({ onTestFinished }) => {
  const redis = new Redis({ path: join(folder, 'socket') });
  onTestFinished(() => redis.disconnect());
  const job = { mode: Mode.FAST, pri: Pri.HIGH, color: Color.RED, perm: Perm(3), big: Big.TOP };

  await redis.hset('as-is', job);
  expect(await redis.hgetall('as-is')).toEqual({
    mode: 'fast',
    pri: '2',
    color: 'Color.RED',
    perm: 'Perm.R|W',
    big: 'Big.TOP',
  });

  await redis.hset('plain', toPlain(job));
  const stored = await redis.hgetall('plain');
  expect(Object.values(stored)).toEqual(['fast', '2', '1', '3', '9223372036854775808']);
  for (const [key, type] of Object.entries({ mode: Mode, color: Color, perm: Perm, big: Big })) {
    expect(type.parse(stored[key])).toBe(job[key]);
  }
});

test("ioredis stores a value enum's members", async ({ onTestFinished }) => {
  const redis = new Redis({ path: join(folder, 'socket') });
  onTestFinished(() => redis.disconnect());
  await redis.hset('values', { ...values.job, big: values.Big.TOP });
  expect(await redis.hgetall('values')).toEqual({ ...values.TEXTS, big: '9223372036854775808' });
});
