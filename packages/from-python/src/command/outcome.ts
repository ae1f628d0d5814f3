import type { Job } from '../describe/describe.ts';
import { counted, type Finding, shownPath } from '../finding.ts';
import { report, tell } from './terminal.ts';

export const stopsTheRun = ({ level }: Finding, keepGoing: boolean): boolean =>
  level === 'error' || (level === 'gap' && !keepGoing);

/** Prints the findings of a run, and returns whether it may go on. */
export function reportFindings(findings: readonly Finding[], job: Job, writes: boolean): boolean {
  const { keepGoing, interpreter } = job;
  const errors = findings.filter((finding) => stopsTheRun(finding, keepGoing));
  // Notes on a run that has failed would only hide what matters.
  report(errors.length ? findings.filter(({ level }) => level !== 'note') : findings, keepGoing);
  if (!errors.length) return true;
  const outcome = `Nothing was ${writes ? 'written' : 'compared'}.`;
  const hint = errors.every(({ level }) => level === 'gap') ? ' --keep-going would only warn.' : '';
  tell(
    `${counted(errors.length, 'error')}, with ${shownPath(interpreter.name)}. ${outcome}${hint}`,
  );
  return false;
}
