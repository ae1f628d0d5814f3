import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expected } from './fixtures/react-children.js';

describe('React', () => {
  test.for(['development', 'production'])(
    'on the server, in %s, each child ends with its text or an error',
    { timeout: 90_000 },
    (NODE_ENV) => {
      // A flag that React iterated would fill all the memory that it is given.
      const { stdout, stderr, status } = spawnSync(
        process.execPath,
        ['--max-old-space-size=128', join(import.meta.dirname, 'fixtures/react-server.js')],
        { encoding: 'utf8', timeout: 60_000, env: { ...process.env, NODE_ENV } },
      );
      expect(status, stderr).toBe(0);
      expect(JSON.parse(stdout)).toEqual([expected, expected]);
      expect(stderr.includes('Functions are not valid')).toBe(NODE_ENV === 'development');
    },
  );
});
