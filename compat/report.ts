import { cases } from '@pyenum/conformance';
import { expect } from 'vitest';

/** Checks what `suite.js` printed: every case that applies ran, and passed unless it is `known`. */
export function expectAllPassed(printed, known = []) {
  const { passed, others } = JSON.parse(printed);
  expect(others).toEqual(known.map((id) => expect.objectContaining({ id, status: 'failed' })));
  expect(passed).toBe(cases.filter(({ notApplicable }) => !notApplicable).length - known.length);
  return others;
}
