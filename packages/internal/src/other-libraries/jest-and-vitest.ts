// Leans on what both runners keep on the global object. Tested with Jest 30.5 and vitest 4.1.
import { OWNER } from '../brands.ts';
import type { Unchecked } from '../objects.ts';

/** A getter of the keys that Jest copies for a diff. */
export const JEST_PROPERTIES: unique symbol = /* @__PURE__ */ Symbol.for(
  '@jest/serializableProperties',
);

interface Runner {
  readonly customEqualityTesters?: unknown[];
  addSnapshotSerializer?(serializer: object): void;
}

let testers: unknown[] | undefined;

/**
 * Tells Jest or vitest, if one is running, how to compare members and write them in a snapshot.
 * Neither asks the object: Jest would iterate a single flag for ever, vitest's `toMatchObject` would
 * take any member with the same name and value, and a snapshot would hold only the value.
 */
export function joinTestRunner(
  isMember: (value: unknown) => boolean,
  print: (member: unknown) => string,
): void {
  if (testers) return;
  const globals = globalThis as unknown as Record<PropertyKey, Runner | undefined>;
  testers = globals[Symbol.for('$$jest-matchers-object')]?.customEqualityTesters;
  if (!testers) return;
  // Only a member equals an expected member. It goes by content, so that a proxy of one will do.
  testers.push((actual: Unchecked, expected: Unchecked) =>
    isMember(expected)
      ? isMember(actual) &&
        [OWNER, 'name', 'value'].every((key) => Object.is(actual[key], expected[key]))
      : undefined,
  );
  const expect = globals[Symbol.for('expect-global')] ?? globals.expect;
  expect?.addSnapshotSerializer?.({ test: isMember, print });
}
