import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';

const tour = fileURLToPath(new URL('../../examples/tour.ts', import.meta.url));

test('the tour runs to its end, and shows what it says', () => {
  const output = execFileSync(process.execPath, ['--import', 'tsx', tour], { timeout: 110_000 });
  const text = stripVTControlCharacters(String(output));
  expect(text).toMatch(/^1\. A value enum.*\n.* is { DRAFT: 'draft', IN_REVIEW: 'in_review' }/);
  const timeout = '<HTTPStatus.SERVICE_TIMEOUT: 573>';
  for (const line of [
    'The same after JSON: true',
    "parse(Status, 'In review') is in_review",
    "{ value: 'draft', label: 'Not sent yet' }",
    'Perm.READ | Perm.ADMIN is 5 and is named READ|ADMIN',
    'Do the members need methods, or an identity of their own?',
    'Signals(2) is <Signals.SIGINT: 2>',
    'Signals.SIGIOT is an alias of <Signals.SIGABRT: 6>',
    'Before: ValueError: 573 is not a valid HTTPStatus',
    `By value: ${timeout}`,
    `By name: ${timeout}`,
    `Last in iteration: ${timeout}`,
    `The reply "573 Service Timeout" is ${timeout}`,
    'isServerError: true',
    "copy.ts:2  Status (shop.Status)  lacks 'sent'; has 'mailed', which Python lacks",
    '1 copy: 0 agree, 1 differs.',
    "export const Status = /* @__PURE__ */ StrEnum('Status', {",
    'AUDIT: 18446744073709551616n',
    `Read back as <HTTPMethod.GET> and ${timeout}`,
    'The very same flags: true',
  ]) {
    expect(text).toContain(line);
  }
  const mode = statSync(tour).mode & 0o777;
  expect(text).toMatch(new RegExp(`0o${mode.toString(8)} is <Mode\\.[A-Z_|]*S_IRUSR: ${mode}>`));
  expect(text).toContain(`Stored as { method: 'GET', status: 573, mode: ${mode} }`);
  expect(text).toContain(`Its owner may write: ${(mode & 0o200) > 0}`);
});
