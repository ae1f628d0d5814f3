// The three steps of the README and the guide, run as they are written, on the guide's files.

import { expect, test } from 'vitest';
import { blocksOf, proseOf } from '../../harness/manual/blocks.ts';
import { project } from '../../packages/from-python/harness/scratch.ts';
import { python } from './interpreters.ts';

const GUIDE = 'docs/guide.md';
const [MODELS, COPY] = ['backend/shop/orders.py', 'src/orders.ts'];
const fileIn = (name) =>
  blocksOf(GUIDE).find(({ code }) => code.split('\n')[0].endsWith(` ${name}`)).code;
const [, REPLACEMENT] = /`src\/orders\.ts` becomes `(.+?)`/.exec(proseOf(GUIDE));

test.for(['README.md', GUIDE])('%s: compare, generate, and check in CI', async (page) => {
  const blocks = blocksOf(page);
  const steps = blocks.filter(({ code }) => code.startsWith('npx pyenum-from-python '));
  expect(steps).toHaveLength(3);
  const { run, read, write } = project({ [MODELS]: fileIn(MODELS), [COPY]: fileIn(COPY) });
  const [compare, generate, check] = steps.map(
    ({ code }) =>
      () =>
        run([...code.trim().split(' ').slice(2), '--python', python()]),
  );

  const shown = blocks[blocks.indexOf(steps[0]) + 1].code;
  expect(await compare()).toEqual({ code: 1, stdout: shown, stderr: '' });
  expect(await generate()).toMatchObject({ code: 0, stderr: 'Wrote 1 enum to src/enums.ts.\n' });
  expect(read('src/enums.ts')).toContain("REFUNDED: 'refunded'");
  expect(await check()).toMatchObject({ code: 1, stdout: shown });
  write(COPY, REPLACEMENT);
  expect(await check()).toMatchObject({ code: 0 });

  write(MODELS, `${read(MODELS)}    LOST = "lost"\n`);
  expect(await check()).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^added +Status\.LOST/),
  });
});
