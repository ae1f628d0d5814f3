import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';

/**
 * Runs a server for the tests of one file, and returns the private folder for its data and socket.
 * `prepare` is given that folder, and gives what to run and the words that the server is ready.
 */
export function runServer(prepare) {
  const folder = mkdtempSync(join(tmpdir(), 'pyenum-db-'));
  let stop = async () => {};

  beforeAll(async () => {
    const { command, args, ready, options, signal = 'SIGTERM' } = prepare(folder);
    const server = spawn(command, args, { cwd: folder, ...options });
    const closed = once(server, 'close');
    stop = () => server.kill(signal) && closed;
    let log = '';
    await new Promise((resolve, reject) => {
      for (const stream of [server.stdout, server.stderr]) {
        stream.on('data', (chunk) => {
          log += chunk;
          if (ready.test(log)) resolve(undefined);
        });
      }
      closed.then(() => reject(new Error(`${command} ended before it was ready:\n${log}`)), reject);
    });
  });

  afterAll(async () => {
    await stop();
    rmSync(folder, { recursive: true, force: true });
  });

  return folder;
}
