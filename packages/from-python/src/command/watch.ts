import { basename, dirname, join, sep } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { watch as watchFiles } from 'chokidar';
import { isTypeScript } from '../compare/copies/file-kinds.ts';
import type { Description } from '../describe/describe.ts';
import { Refusal, shownPath, some } from '../finding.ts';
import type { Options } from './options.ts';
import { readOutput } from './output-file.ts';
import { Reruns } from './reruns.ts';
import { jobOf } from './run.ts';
import { describeShowingProgress, perform } from './tasks.ts';
import { tell } from './terminal.ts';

const NOT_SOURCE = /^(\..+|node_modules|__pycache__|site-packages)$/;
/** An editor or a checkout saves in several steps. */
const SETTLE_MILLISECONDS = 100;
const PAUSE_MILLISECONDS = 1000;

/** Runs now, and again after each change to a Python or a compared file, until the process is ended. */
export async function watch(options: Options): Promise<never> {
  const job = jobOf(options);
  if (options.out) readOutput(options.out);
  const sources = options.compare.length ? await import('../compare/copies/sources.ts') : undefined;
  sources?.listSources(options.compare);
  const roots = new Set([...job.paths, ...options.compare]);
  // With --no-import, Python also tells which data files the enums are made from.
  const data = new Set<string>();
  const isPython = (path: string): boolean => path.endsWith('.py') || data.has(path);
  const isCompared = (path: string): boolean =>
    path !== options.out &&
    isTypeScript(path) &&
    options.compare.some((root) => path === root || path.startsWith(join(root, sep)));
  const isSource = (path: string): boolean => isPython(path) || isCompared(path);
  // An edit to TypeScript alone need not wait for Python.
  let described: Promise<Description> | undefined;
  async function describeIfChanged(): Promise<Description> {
    described ??= describeShowingProgress(job);
    const description = await described;
    follow(description.files);
    return description;
  }
  const watcher = watchFiles([...roots], {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path, stats) =>
      !roots.has(path) &&
      (NOT_SOURCE.test(basename(path)) || (!!stats?.isFile() && !isSource(path))),
  });
  const reruns = new Reruns();
  let wake = (): void => undefined;
  watcher.on('error', (error) =>
    tell(`warning: A change may be missed: ${(error as Error).message}`),
  );
  watcher.on('all', (event, path) => {
    if (!isSource(path)) return;
    if (isPython(path)) described = undefined;
    reruns.noteChange(path, event === 'add');
    wake();
  });
  await new Promise<void>((resolve) => watcher.once('ready', resolve));

  function isWatched(folder: string): boolean {
    if (roots.has(folder)) return true;
    const above = dirname(folder);
    return above !== folder && !NOT_SOURCE.test(basename(folder)) && isWatched(above);
  }
  // A target, or a module that it imports, may be installed from elsewhere, as by `pip install -e`.
  function follow(files: string[]): void {
    for (const file of files.filter((each) => !isSource(each))) {
      data.add(file);
      watcher.add(file);
    }
    const modules = files.filter((each) => !data.has(each));
    for (const folder of modules.map(dirname).sort()) {
      if (isWatched(folder)) continue;
      roots.add(folder);
      watcher.add(folder);
    }
  }
  function giveUp(paths: string[]): void {
    tell(`note: Each run changes ${some(paths.map(shownPath))}, so that starts no other.`);
  }
  for (;;) {
    await perform(options, job, describeIfChanged).catch((error) => {
      described = undefined;
      if (!(error instanceof Refusal)) throw error;
      tell(`error: ${error.message}`);
    });
    reruns.noteEnd();
    tell('Watching for changes.');
    // Someone who is typing saves during the pause too, and is not taken for a program.
    if (reruns.streak) await setTimeout(PAUSE_MILLISECONDS);
    do {
      if (!reruns.hasChanges) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
      await setTimeout(SETTLE_MILLISECONDS);
    } while (!reruns.areCalledFor(giveUp));
  }
}
