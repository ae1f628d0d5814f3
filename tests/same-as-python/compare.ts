import { isDeepStrictEqual } from 'node:util';
import { ALLOWED, type Mismatch } from './allowed.ts';
import { generate, objectScenarios } from './generate.ts';
import type { Judge } from './judge.ts';
import type { Scenario } from './scenario.ts';
import { PACKAGES, runHere } from './subject.ts';

export interface Report {
  definitions: number;
  /** Those that both sides ran, by name. */
  operations: Map<string, number>;
  total: number;
  /** How many mismatches each row of docs/reference/differences.md accounts for. */
  allowed: Map<string, number>;
  /** Those that no row accounts for. */
  mismatches: Mismatch[];
}

const count = (tally: Map<string, number>, key: string) =>
  tally.set(key, (tally.get(key) ?? 0) + 1);

function compareOne(judge: Judge, api: typeof PACKAGES, scenario: Scenario, report: Report): void {
  const { definition, operations } = scenario;
  const ours = runHere(api, scenario);
  const plain = judge(scenario, false);
  const { outcomes, rows } = isDeepStrictEqual(ours, plain.outcomes)
    ? plain
    : judge(scenario, true);
  report.definitions++;
  for (let step = 0; step < Math.min(ours.length, outcomes.length); step++) {
    const operation = operations[step - 1];
    if (operation) {
      count(report.operations, operation[0]);
      report.total++;
    }
    const [here, python] = [ours[step], outcomes[step]];
    if (!isDeepStrictEqual(python, plain.outcomes[step])) {
      for (const subject of rows[step]) count(report.allowed, subject);
    }
    if (isDeepStrictEqual(here, python)) continue;
    const mismatch = { definition, operation, here, python };
    const subject = Object.keys(ALLOWED).find((each) => ALLOWED[each](mismatch));
    if (subject) count(report.allowed, subject);
    else report.mismatches.push(mismatch);
  }
}

/** Runs at least this many operations from a seed, on both sides. */
export function compare(
  judge: Judge,
  seed: number,
  operations: number,
  api = PACKAGES,
  scenarios = objectScenarios,
): Report {
  const report: Report = {
    definitions: 0,
    operations: new Map(),
    total: 0,
    allowed: new Map(),
    mismatches: [],
  };
  for (const batch of generate(seed, scenarios)) {
    for (const scenario of batch) compareOne(judge, api, scenario, report);
    // Without the second test, packages that can define nothing would never finish.
    if (report.total >= operations || report.mismatches.length >= 1000) break;
  }
  return report;
}
