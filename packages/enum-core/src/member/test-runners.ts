import { repr } from '@pyenum/builtins';
import { OWNER } from '@pyenum/internal/brands';
import type { Unchecked } from '@pyenum/internal/objects';
import { isMember } from './guards.ts';

/** What Jest and vitest keep on the global object. */
interface Runner {
  readonly customEqualityTesters?: unknown[];
  addSnapshotSerializer?(serializer: object): void;
}

let testers: unknown[] | undefined;

/** Only a member equals an expected member. It goes by content, so that a proxy of one will do. */
function testEquality(actual: unknown, expected: unknown): boolean | undefined {
  if (!isMember(expected)) return undefined;
  const isSame = (key: PropertyKey): boolean =>
    Object.is((actual as Unchecked)[key], (expected as unknown as Unchecked)[key]);
  return isMember(actual) && [OWNER, 'name', 'value'].every(isSame);
}

/**
 * Tells Jest or vitest, if one is running, how to compare members and write them in a snapshot.
 * Neither asks the object: Jest would iterate a single flag for ever, vitest's `toMatchObject` would
 * take any member with the same name and value, and a snapshot would hold only the value.
 */
export function joinTestRunner(): void {
  if (testers) return;
  const globals = globalThis as unknown as Record<PropertyKey, Runner | undefined>;
  testers = globals[Symbol.for('$$jest-matchers-object')]?.customEqualityTesters;
  if (!testers) return;
  testers.push(testEquality);
  const expect = globals[Symbol.for('expect-global')] ?? globals.expect;
  expect?.addSnapshotSerializer?.({ test: isMember, print: repr });
}
