import { resolve } from 'node:path';
import { cases } from '../index.ts';
import { applyExpectation, readExpectedFailures } from './expected-failures.ts';
import { jsonReport, summarize } from './json.ts';
import { writeJunit } from './junit.ts';
import { load } from './load.ts';
import { HELP, messages } from './messages.ts';
import { parseOptions } from './options.ts';
import { textReport } from './report.ts';
import { runAll } from './run-all.ts';
import { select } from './select.ts';
import { suiteVersion } from './versions.ts';

/** How the command ends. */
export interface Ending {
  readonly code: 0 | 1 | 2;
  /** For standard output. */
  readonly output?: string;
  /** For standard error. */
  readonly problem?: string;
}

/** Does what the arguments ask, or throws a `Refusal`. */
export async function command(args: string[]): Promise<Ending> {
  const options = parseOptions(args);
  if (options.help) return { code: 0, output: HELP };
  if (options.version) return { code: 0, output: `${suiteVersion()}\n` };
  const chosen = select(cases, options.filters, options.upstreamOnly);
  if (options.list) {
    const ids = chosen.map((item) => item.id).join('\n');
    return {
      code: 0,
      output: `${options.json ? JSON.stringify({ cases: chosen }, null, 2) : ids}\n`,
    };
  }

  const path = options.expectFailures;
  const expected = path ? readExpectedFailures(path, cases) : new Map();
  const loaded = await load(options);
  const outcomes = await runAll(chosen, loaded.packages);
  const results = outcomes.map((result) => applyExpectation(result, expected));
  if (options.junit) writeJunit(options.junit, results);
  const output = options.json ? jsonReport(results, loaded) : textReport(results, loaded, options);

  const { passed, failed } = summarize(outcomes);
  if (passed + failed > 0) return { code: summarize(results).failed ? 1 : 0, output };
  const root = resolve(options.from ?? '.');
  const problem = loaded.files.size ? messages.nothingRan : messages.noPackages(root);
  return { code: 2, output, problem };
}
