import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tsc } from '../../harness/tsc.ts';

test('the types fit those of servers, validators and state libraries', () => {
  expect(tsc(join(import.meta.dirname, 'fixtures/types'))).toEqual({ status: 0, stdout: '' });
});
