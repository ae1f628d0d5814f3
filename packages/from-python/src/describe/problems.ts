import type { Finding } from '../finding.ts';
import { findingOf } from './messages.ts';
import type { PythonProblem } from './protocol.ts';
import { causeKey } from './source-messages.ts';

/** What the problems of a run come to. An error that many modules share is told once. */
export function findingsOf(problems: readonly PythonProblem[], python: string): Finding[] {
  const groups = new Map<unknown, [PythonProblem, ...PythonProblem[]]>();
  for (const problem of problems) {
    let key: unknown = problem;
    if (problem.cause === 'import' || problem.cause === 'describe') {
      const { type, text, place, missing } = problem.error;
      key = JSON.stringify([problem.cause, type, text, missing ?? place]);
    }
    if (problem.cause === 'needs') key = causeKey(problem.needs);
    if (!groups.get(key)?.push(problem)) groups.set(key, [problem]);
  }
  return [...groups.values()].map((group) => {
    const names = group.map(({ name }) => name);
    const finding = findingOf(group[0], python, names);
    return finding.level === 'gap' ? { ...finding, skipped: names } : finding;
  });
}

/**
 * A test of whether an enum may be absent only because something was skipped. One from outside the
 * targets' `modules` may have been reached through what was.
 */
export function skippedBy(
  findings: readonly Finding[],
  modules: readonly string[],
): (origin: string) => boolean {
  const skipped = new Set(findings.flatMap((each) => each.skipped ?? []));
  const read = new Set(modules);
  return (origin) => {
    const around = origin.split('.').map((_, at, parts) => parts.slice(0, at + 1).join('.'));
    if (around.some((name) => skipped.has(name))) return true;
    return skipped.size > 0 && !around.some((name) => read.has(name));
  };
}
