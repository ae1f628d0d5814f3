import { execFileSync } from 'node:child_process';
import { chownSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'vitest';
import { checkPostgres } from '../libraries/postgres-checks.ts';
import { fromCondaForge } from '../provide.js';
import { runServer } from './server.ts';

const NOBODY = { uid: 65534, gid: 65534 };

const host = runServer((folder) => {
  let prefix = fromCondaForge('postgresql', ['postgresql=17']);
  const options = process.getuid() === 0 ? NOBODY : {};
  // PostgreSQL will not run as root, and another user may be unable to reach root's checkout.
  if (options === NOBODY) {
    cpSync(prefix, join(folder, 'programs'), { recursive: true, verbatimSymlinks: true });
    prefix = join(folder, 'programs');
    chownSync(folder, NOBODY.uid, NOBODY.gid);
  }
  const data = ['-D', join(folder, 'data')];
  const setUp = ['--username=postgres', '--auth=trust', '--encoding=UTF8', '--no-locale', '-N'];
  execFileSync(join(prefix, 'bin/initdb'), [...data, ...setUp], { cwd: folder, ...options });
  return {
    command: join(prefix, 'bin/postgres'),
    args: [...data, '-k', folder, '-p', '5432', '-c', 'listen_addresses='],
    ready: /ready to accept connections/,
    options,
    signal: 'SIGINT',
  };
});

describe('PostgreSQL', () => checkPostgres(() => ({ host, port: 5432 })));
