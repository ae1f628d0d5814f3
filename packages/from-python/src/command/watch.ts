import { basename, dirname, sep } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { watch as watchFiles } from 'chokidar';
import { Refusal } from '../finding.ts';
import type { Options } from './options.ts';
import { readOutput } from './output-file.ts';
import { jobOf, run } from './run.ts';
import { tell } from './terminal.ts';

const NOT_SOURCE = /^(\..+|node_modules|__pycache__|site-packages)$/;
/** An editor or a checkout saves in several steps. */
const SETTLE_MILLISECONDS = 100;

/** Runs now, and again after each change to a Python file, until the process is ended. */
export async function watch(options: Options): Promise<never> {
  const job = jobOf(options);
  readOutput(options.out as string);
  const roots = new Set(job.paths);
  const watcher = watchFiles([...roots], {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path, stats) =>
      !roots.has(path) &&
      (NOT_SOURCE.test(basename(path)) || (!!stats?.isFile() && !path.endsWith('.py'))),
  });
  let isStale = true;
  let wake = (): void => undefined;
  watcher.on('error', (error) =>
    tell(`warning: A change may be missed: ${(error as Error).message}`),
  );
  watcher.on('all', (_event, path) => {
    if (!path.endsWith('.py')) return;
    isStale = true;
    wake();
  });
  await new Promise<void>((resolve) => watcher.once('ready', resolve));

  // A target may be installed from a folder elsewhere, as by `pip install -e`.
  function follow(files: string[]): void {
    for (const folder of files.map(dirname)) {
      if ([...roots].some((root) => `${folder}${sep}`.startsWith(`${root}${sep}`))) continue;
      roots.add(folder);
      watcher.add(folder);
    }
  }
  for (;;) {
    while (isStale) {
      isStale = false;
      await run(options, job, follow).catch((error) => {
        if (!(error instanceof Refusal)) throw error;
        tell(`error: ${error.message}`);
      });
    }
    tell('Watching for changes.');
    await new Promise<void>((resolve) => {
      wake = resolve;
    });
    await setTimeout(SETTLE_MILLISECONDS);
  }
}
