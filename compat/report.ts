import { cases } from '@pyenum/conformance';
import { expect } from 'vitest';

/** Checks what `suite.js` printed: every case that applies ran, and passed. */
export function expectAllPassed(printed) {
  const passed = cases.filter(({ notApplicable }) => !notApplicable).length;
  expect(JSON.parse(printed)).toEqual({ passed, others: [] });
}
