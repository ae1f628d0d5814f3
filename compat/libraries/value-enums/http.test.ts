import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { getRequestListener } from '@hono/node-server';
import { intEnum, valuesOf } from '@pyenum/enum-values';
import axios from 'axios';
import express from 'express';
import Fastify from 'fastify';
import { buildSchema, graphqlSync } from 'graphql';
import { Hono } from 'hono';
import createClient from 'openapi-fetch';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { job, Mode, TEXTS, VALUES } from '../fixtures/value-enums.cjs';

const Code = intEnum('Code', { QUEUED: 202 });

// Each server answers with what it was sent, and with members of its own.
const listeners = {
  'node:http': () => async (request, response) => {
    const query = Object.fromEntries(new URL(request.url, 'http://127.0.0.1').searchParams);
    const body = await json(request);
    response.writeHead(Code.QUEUED).end(JSON.stringify({ query, body, job }));
  },
  Express: () =>
    express().post('/jobs', express.json(), ({ query, body }, response) => {
      response.status(Code.QUEUED).json({ query, body, job });
    }),
  async Fastify() {
    const app = Fastify().post('/jobs', ({ query, body }, reply) => {
      reply.code(Code.QUEUED).send({ query, body, job });
    });
    await app.ready();
    return app.routing;
  },
  Hono() {
    const app = new Hono().post('/jobs', async (c) =>
      c.json({ query: c.req.query(), body: await c.req.json(), job }, Code.QUEUED),
    );
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  },
};

describe.for(Object.entries(listeners))('%s', ([, makeListener]) => {
  const server = createServer();
  const origin = () => `http://127.0.0.1:${server.address().port}`;
  const expected = [202, { query: TEXTS, body: VALUES, job: VALUES }];
  beforeAll(async () => {
    server.on('request', await makeListener());
    await once(server.listen(0, '127.0.0.1'), 'listening');
  });
  afterAll(() => once(server.close(), 'close'));

  test('and axios pass members in a query, a body and a status', async () => {
    const { status, data } = await axios.post(`${origin()}/jobs`, job, {
      params: job,
      proxy: false,
    });
    expect([status, data]).toEqual(expected);
  });

  test('and openapi-fetch pass members in a query, a body and a status', async () => {
    const client = createClient({ baseUrl: origin() });
    const { response, data } = await client.POST('/jobs', { params: { query: job }, body: job });
    expect([response.status, data]).toEqual(expected);
  });
});

test('graphql takes members for scalars and for an enum of the schema language, and gives them', () => {
  const schema = buildSchema(`
    enum Mode { ${valuesOf(Mode).join(' ')} }
    type Query { mode: Mode, note: String, pri: Int, perm: Int, isSafe(mode: Mode): Boolean }`);
  const rootValue = { ...job, isSafe: ({ mode }) => mode === Mode.SAFE };
  expect(
    graphqlSync({ schema, rootValue, source: '{ mode note pri perm isSafe(mode: safe) }' }),
  ).toEqual({
    data: { ...VALUES, isSafe: true },
  });
});
