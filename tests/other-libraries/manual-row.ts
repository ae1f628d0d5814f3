/**
 * The title for the tests of a row of the table in docs/other-libraries.md. `manual-table.test.ts`
 * finds the calls in the source, so both arguments must be literals.
 */
export const row = (library: string, asItIs: 'yes' | 'partly' | 'no'): string =>
  `${library} (takes a member: ${asItIs})`;
