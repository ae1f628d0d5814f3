import type { Result } from '../index.ts';

/** How closely the packages follow an upstream test. */
export type Fidelity = 'exact' | 'partial' | 'differs' | 'notApplicable';

/** What a result shows of its upstream test: nothing, if it has none, failed or was skipped. */
export function fidelity({ upstream, status, omits, differs }: Result): Fidelity | undefined {
  if (status === 'notApplicable') return status;
  if (status !== 'passed' || !upstream) return undefined;
  if (differs) return 'differs';
  return omits ? 'partial' : 'exact';
}

/** How many upstream tests have each fidelity. */
export function split(results: readonly Result[]): Record<Fidelity, number> {
  const counts = { exact: 0, partial: 0, differs: 0, notApplicable: 0 };
  for (const kind of results.map(fidelity)) if (kind) counts[kind]++;
  return counts;
}
