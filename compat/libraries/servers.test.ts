import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { extendEnum, HTTPMethod, HTTPStatus } from '@pyenum/http-status';
import { cloudflare } from '@pyenum/http-status/vendors';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const custom = extendEnum(HTTPStatus, 'SERVICE_TIMEOUT', 573, 'Service Timeout');
extendEnum(HTTPStatus, cloudflare);

// Each server answers with the status that its path names, and echoes it and the method as JSON.
const listeners = {
  'node:http': () => (request, response) => {
    const status = HTTPStatus.parse(decodeURIComponent(request.url.slice(1)));
    response.writeHead(status.value, status.phrase);
    response.end(JSON.stringify({ status, method: HTTPMethod(request.method) }));
  },
  Express: () =>
    express().all('/:text', (request, response) => {
      const status = HTTPStatus.parse(request.params.text);
      response.status(status.value).json({ status, method: HTTPMethod(request.method) });
    }),
  Fastify: async () => {
    const app = Fastify().all('/:text', (request, reply) => {
      const status = HTTPStatus.parse(request.params.text);
      reply.code(status.value).send({ status, method: HTTPMethod(request.method) });
    });
    await app.ready();
    return app.routing;
  },
  Hono: () => {
    const app = new Hono().all('/:text', (context) => {
      const status = HTTPStatus.parse(context.req.param('text'));
      return context.json({ status, method: HTTPMethod(context.req.method) }, status.value);
    });
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  },
};

describe.each(Object.entries(listeners))('%s', (name, makeListener) => {
  const server = createServer();
  const request = (text, options) =>
    fetch(`http://127.0.0.1:${server.address().port}/${text}`, options);
  beforeAll(async () => {
    server.on('request', await makeListener());
    await once(server.listen(0, '127.0.0.1'), 'listening');
  });
  afterAll(() => once(server.close(), 'close'));

  test.each([
    ['ok', HTTPStatus.OK],
    ['404 Not Found', HTTPStatus.NOT_FOUND],
    ['unprocessable-entity', HTTPStatus.UNPROCESSABLE_CONTENT],
    ['web server is down', HTTPStatus(521)],
    ['Service Timeout', custom],
  ])('answers with %s', async (text, status) => {
    const reply = await request(text, { method: HTTPMethod.PUT.value });
    expect(HTTPStatus(reply.status)).toBe(status);
    expect(await reply.json()).toEqual({ status: status.value, method: 'PUT' });
    if (name === 'node:http') expect(reply.statusText).toBe(status.phrase);
  });
});

test('node:http sends every phrase that an extension may have', async () => {
  const printable = [...Array(256).keys()].filter((code) => code > 31 && code !== 127);
  const odd = extendEnum(HTTPStatus, 'ODD', 999, `a\t${String.fromCharCode(...printable)}`);
  const server = createServer((_request, response) =>
    response.writeHead(odd.value, odd.phrase).end(),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const [reply] = await once(
    get({ host: '127.0.0.1', port: server.address().port, agent: false }),
    'response',
  );
  reply.resume();
  server.close();
  expect(HTTPStatus.parse(`${reply.statusCode} ${reply.statusMessage}`)).toBe(odd);
});
