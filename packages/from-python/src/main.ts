import { createRequire } from 'node:module';
import { readOptions } from './command/options.ts';
import { jobOf } from './command/run.ts';
import { perform } from './command/tasks.ts';
import { tell } from './command/terminal.ts';
import { USAGE } from './command/usage.ts';
import { Refusal } from './finding.ts';

// It is read at run time, because packing may add a mark to it.
const version = (): string => createRequire(import.meta.url)('../package.json').version;

async function main(): Promise<number> {
  const options = readOptions(process.argv.slice(2));
  if (typeof options === 'string') {
    console.log(options === 'help' ? USAGE : version());
    return 0;
  }
  if (options.watch) return (await import('./command/watch.ts')).watch(options);
  return perform(options, jobOf(options));
}

// A reader such as `head` may stop early. Any other fault must not pass for drift, which exits with 1.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  tell(`error: Standard output cannot be written: ${error.message}. Use --out.`);
  process.exit(2);
});

try {
  process.exitCode = await main();
} catch (error) {
  tell(`error: ${error instanceof Refusal ? error.message : (error as Error).stack}`);
  // A watcher may still be open.
  process.stderr.write('', () => process.exit(2));
}
