import type { Api, Loose } from '../../../api.ts';
import type { Expect } from '../../../expect.ts';

/** Checks that each item comes back from the codec as itself, stored in each of the given ways. */
export function expectRoundTrip(
  { createCodec }: Api,
  expect: Expect,
  type: Loose,
  items: unknown[],
  ways = ['value', 'name'],
): void {
  for (const by of ways) {
    const { stringify, parse } = createCodec({ type }, { by });
    for (const item of items) expect.same(parse(stringify(item)), item, `by ${by}`);
  }
}
