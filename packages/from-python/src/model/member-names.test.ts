import { expect, test } from 'vitest';
import { inPascalCase } from './member-names.ts';

test.for([
  ['IN_REVIEW', 'InReview'],
  ['inReview', 'InReview'],
  ['InReview', 'InReview'],
  ['in review', 'InReview'],
  ['HTTP_2', 'Http2'],
  ['V1_2', 'V1_2'],
  ['from_', 'From'],
  ['_2FA', '_2fa'],
  ['404', '404'],
  ['GRÖSSE_É', 'GrösseÉ'],
  ['A-', 'A-'],
  ['', ''],
])('%j in Pascal case is %j', ([name, expected]) => {
  expect(inPascalCase(name)).toBe(expected);
});
