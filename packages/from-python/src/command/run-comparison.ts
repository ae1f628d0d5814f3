import { compareCopies } from '../compare/copies/compare-copies.ts';
import { readCopies } from '../compare/copies/read-copies.ts';
import { listSources } from '../compare/copies/sources.ts';
import type { Description, Job } from '../describe/describe.ts';
import { skippedBy } from '../describe/problems.ts';
import { unmatchedNames } from './chosen-names.ts';
import type { Options } from './options.ts';
import { reportFindings, stopsTheRun } from './outcome.ts';
import { run } from './run.ts';
import { passedOver, unmatchedOptions } from './unmatched.ts';

/** Compares the hand-written copies, after writing or checking the file if there is one. */
export async function runComparison(
  options: Options,
  job: Job,
  describeTargets: (job: Job) => Promise<Description>,
): Promise<number> {
  const { out, check, keepGoing, compare, mustMatch, namesToFind } = options;
  const files = listSources(compare);
  // The TypeScript is parsed while Python runs.
  const [description, frontEnd] = await Promise.all([
    describeTargets(job),
    readCopies(files, compare),
  ]);
  // Without all the enums, a comment that is right would be called wrong.
  if (description.findings.some((finding) => stopsTheRun(finding, keepGoing))) {
    reportFindings([...description.findings, ...frontEnd.findings], job, Boolean(out) && !check);
    return 2;
  }

  const { model, report, hasDrift, ...comparison } = compareCopies(frontEnd, description, options);
  const findings = [...description.findings, ...comparison.findings];
  let code: number;
  if (out) code = await run(options, job, { ...description, findings });
  else {
    const all = [
      ...findings,
      ...passedOver(description),
      ...unmatchedNames(namesToFind, model.origins, skippedBy(findings, description.modules)),
      ...unmatchedOptions({ ...mustMatch, fields: false }, description.enums, model, findings),
    ];
    code = reportFindings(all, job, false) ? 0 : 2;
  }
  if (code === 2) return code;
  process.stdout.write(report);
  return hasDrift ? 1 : code;
}
