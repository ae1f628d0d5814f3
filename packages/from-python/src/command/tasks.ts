import { type Description, describe, type Job } from '../describe/describe.ts';
import type { Options } from './options.ts';
import { readOutput } from './output-file.ts';
import { run } from './run.ts';
import { startProgress } from './terminal.ts';

export function describeShowingProgress(job: Job): Promise<Description> {
  const progress = startProgress();
  return describe(job, progress.show).finally(progress.stop);
}

/** One run: writes or checks the file, compares the copies, or both. Returns the exit code. */
export async function perform(
  options: Options,
  job: Job,
  describeTargets = describeShowingProgress,
): Promise<number> {
  // A mistake in --out should not have to wait for the imports.
  if (options.out) readOutput(options.out);
  if (!options.compare.length) return run(options, job, await describeTargets(job));
  // The parser takes a while to load, so only a run that compares does so.
  const { runComparison } = await import('./run-comparison.ts');
  return runComparison(options, job, describeTargets);
}
