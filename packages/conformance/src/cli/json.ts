import type { Result, Status } from '../index.ts';
import type { Loaded } from './load.ts';
import { split } from './split.ts';

/** How many results have each status. */
export function summarize(results: readonly Result[]): Record<Status, number> {
  const summary = { passed: 0, failed: 0, skipped: 0, notApplicable: 0 };
  for (const { status } of results) summary[status]++;
  return summary;
}

/** Why a case did not pass, or how one that passed departs from its upstream. */
export function explain({ reason, expected, actual, omits, differs }: Result): string | undefined {
  if (reason) return expected ? `${reason}\nexpected: ${expected}\nactual: ${actual}` : reason;
  const notes = [omits && `omits: ${omits}`, differs && `differs: ${differs}`];
  return notes.filter(Boolean).join('\n') || undefined;
}

/** What `--json` prints. */
export function jsonReport(results: readonly Result[], { versions }: Loaded): string {
  const cases = results.map((result) => ({
    id: result.id,
    upstream: result.upstream,
    package: result.package,
    status: result.status,
    reason: explain(result),
  }));
  const report = { summary: summarize(results), ports: split(results), versions, cases };
  return `${JSON.stringify(report, null, 2)}\n`;
}
