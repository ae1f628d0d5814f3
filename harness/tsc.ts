import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');

/** Compiles the project in a folder, and gives the compiler's exit code and report. */
export function tsc(cwd, ...args) {
  const options = { cwd, encoding: 'utf8' } as const;
  const { status, stdout } = spawnSync(process.execPath, [compiler, ...args], options);
  return { status, stdout };
}
