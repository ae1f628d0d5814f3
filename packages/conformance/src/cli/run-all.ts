import { createContext, Script } from 'node:vm';
import { type Case, type Packages, type Result, runCase } from '../index.ts';
import { messages } from './messages.ts';

const TIME_LIMIT_SECONDS = 60;

/** Runs the cases in turn. One that loops for ever fails, and ends the run. */
export async function runAll(
  cases: readonly Case[],
  packages: Packages,
  seconds: number = TIME_LIMIT_SECONDS,
): Promise<Result[]> {
  // Only a script's timeout can interrupt code that never yields.
  const script = new Script('start()');
  const context = createContext();
  const results: Result[] = [];
  let hung: string | undefined;
  for (const item of cases) {
    // What was interrupted may be left in any state, so later results would mean nothing.
    if (hung && !item.notApplicable) {
      results.push({ ...item, status: 'skipped', reason: messages.notRun(hung) });
      continue;
    }
    context.start = () => runCase(item, packages);
    try {
      results.push(await script.runInContext(context, { timeout: seconds * 1000 }));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      results.push({ ...item, status: 'failed', reason: messages.timedOut(seconds) });
      hung = item.id;
    }
  }
  return results;
}
