// Runs each earlier release's conformance suite on today's packages.
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/packages.js';
import { cloneOf, RELEASES } from './releases.ts';
import { CORRECTED, failures, unexplained } from './results.ts';

test("today's packages fail the corrected cases of the released suites, and no others", () => {
  const failed = RELEASES.flatMap((commit) => failures(cloneOf(commit), ROOT));
  expect(unexplained(failed)).toEqual([]);
  expect(CORRECTED.filter((id) => !failed.some((item) => item.id === id))).toEqual([]);
});

test.for(RELEASES)('%s, as it is built here, passes its own suite', (commit) => {
  expect(failures(cloneOf(commit), cloneOf(commit))).toEqual([]);
});
