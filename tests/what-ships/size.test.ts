import { expect, test } from 'vitest';
import { bundle, SIZES } from '../../harness/bundle.ts';

test.for(SIZES)('$name stays within $budget bytes', async ({ name, from, budget }) => {
  const { size } = await bundle(name, from);
  expect(size).toBeGreaterThan(budget / 2);
  expect(size).toBeLessThanOrEqual(budget);
});
