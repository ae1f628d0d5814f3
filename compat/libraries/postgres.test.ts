import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { afterAll, beforeAll, describe } from 'vitest';
import { checkPostgres } from './postgres-checks.ts';

let server: PGLiteSocketServer;

beforeAll(async () => {
  const db = await PGlite.create();
  server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 4 });
  await server.start();
});

afterAll(async () => {
  await server.stop();
  await server.db.close();
});

describe('PGlite behind a socket', () => {
  checkPostgres(() => ({ host: '127.0.0.1', port: Number(server.getServerConn().split(':')[1]) }));
});
