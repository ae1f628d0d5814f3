import type { Job } from '../describe/describe.ts';
import { counted, type Finding, shownPath, some } from '../finding.ts';
import { report, tell } from './terminal.ts';

/** The causes of lost enums that a failed run shows. They fit on a screen. */
const MOST_GAPS = 6;

export const stopsTheRun = ({ level }: Finding, keepGoing: boolean): boolean =>
  level === 'error' || (level === 'gap' && !keepGoing);

/** Prints the findings of a run, and returns whether it may go on. */
export function reportFindings(findings: readonly Finding[], job: Job, writes: boolean): boolean {
  const { keepGoing, interpreter } = job;
  const errors = findings.filter((finding) => stopsTheRun(finding, keepGoing));
  if (!errors.length) {
    report(findings, keepGoing);
    return true;
  }
  // Notes on a run that has failed would only hide what matters, and so would a long list.
  const gaps = findings.filter(({ level }) => level === 'gap');
  const hidden = keepGoing ? [] : gaps.slice(MOST_GAPS);
  const shown = findings.filter((each) => each.level !== 'note' && !hidden.includes(each));
  report(shown, keepGoing);
  if (hidden.length) {
    const names = hidden.flatMap(({ skipped = [] }) => skipped);
    tell(`error: ${counted(hidden.length, 'more cause')}, for ${some(names, 3)}.`);
  }
  const outcome = `Nothing was ${writes ? 'written' : 'compared'}.`;
  const hint = errors.every(({ level }) => level === 'gap')
    ? ' --keep-going would only warn, and name every enum.'
    : '';
  tell(
    `${counted(errors.length, 'error')}, with ${shownPath(interpreter.name)}. ${outcome}${hint}`,
  );
  return false;
}
