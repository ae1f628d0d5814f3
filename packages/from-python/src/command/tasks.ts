import { describe, type Job } from '../describe/describe.ts';
import type { Options } from './options.ts';
import { readOutput } from './output-file.ts';
import { run } from './run.ts';
import { startProgress } from './terminal.ts';

/** One run: has Python describe the targets, and does what the options ask. Returns the exit code. */
export async function perform(
  options: Options,
  job: Job,
  onFiles?: (files: string[]) => void,
): Promise<number> {
  // A mistake in --out should not have to wait for the imports.
  if (options.out) readOutput(options.out);
  const progress = startProgress();
  const description = await describe(job, progress.show).finally(progress.stop);
  onFiles?.(description.files);
  return run(options, job, description);
}
