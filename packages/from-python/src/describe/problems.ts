import type { Finding } from '../finding.ts';
import { findingOf } from './messages.ts';
import type { PythonProblem } from './protocol.ts';
import { causeKey } from './source-messages.ts';

type IsAside = (name: string) => boolean;

/** A test of whether a dotted name lies in a test or a migration. */
export function asideTest({ asides }: { asides: ReadonlySet<string> }): IsAside {
  return (name) => namesAround(name).some((each) => asides.has(each));
}

/** What is lost in tests and migrations does not fail the run. */
export function softened(finding: Finding, isAside: IsAside): Finding {
  const isMinor = finding.level === 'gap' && finding.skipped?.every(isAside);
  return isMinor ? { ...finding, level: 'note' } : finding;
}

/**
 * What the problems of a run come to. A cause that many share is told once, with at most `limit`
 * of their names.
 */
export function findingsOf(
  problems: readonly PythonProblem[],
  { python, isAside, limit }: { python: string; isAside: IsAside; limit: number },
): Finding[] {
  const isHarmless = (each: PythonProblem): boolean => each.cause === 'needs' && !!each.isHarmless;
  const groups = new Map<unknown, [PythonProblem, ...PythonProblem[]]>();
  for (const problem of problems) {
    const weight = [isAside(problem.name), isHarmless(problem)];
    let key: unknown = problem;
    if (problem.cause === 'import' || problem.cause === 'describe') {
      const { type, text, place, missing } = problem.error;
      key = JSON.stringify([weight, problem.cause, type, text, missing ?? place]);
    }
    if (problem.cause === 'needs')
      key = [weight, causeKey(problem.needs), problem.attribute].join();
    if (!groups.get(key)?.push(problem)) groups.set(key, [problem]);
  }
  return [...groups.values()].map((group) => {
    const names = group.map(({ name }) => name);
    const finding = findingOf(group[0], python, names, limit);
    if (finding.level !== 'gap') return finding;
    const level = isHarmless(group[0]) ? 'note' : 'gap';
    return softened({ ...finding, level, skipped: names }, isAside);
  });
}

/** A module that has lost an enum in a circle of imports, and has not yet been imported first. */
export function circleIn(
  problems: readonly PythonProblem[],
  tried: readonly string[],
): string | undefined {
  return problems
    .flatMap(
      (each) => (each.cause === 'needs' && each.needs.kind === 'error' && each.needs.first) || [],
    )
    .find((name) => !tried.includes(name));
}

/** `shop`, `shop.models` and `shop.models.Order`, for the last of those. */
const namesAround = (name: string): string[] =>
  name.split('.').map((_, at, parts) => parts.slice(0, at + 1).join('.'));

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
    const around = namesAround(origin);
    if (around.some((name) => skipped.has(name))) return true;
    return skipped.size > 0 && !around.some((name) => read.has(name));
  };
}
