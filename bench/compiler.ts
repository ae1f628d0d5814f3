// `npm run bench:compiler`: the time that `tsc` takes on big enums, beside `as const` objects.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PROGRAMS } from './compiler-programs.ts';
import { times } from './inputs.ts';
import { median, printTable, verdict } from './report.ts';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
// Inside the checkout, where the packages can be found.
const folder = mkdtempSync(join(process.cwd(), '.bench-'));

/** The milliseconds for a whole run of `tsc`, which throws if the program has an error. */
function compile(code: string, lib: readonly string[]): number {
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext' };
  const config = { compilerOptions: { ...compilerOptions, lib, types: [] }, files: ['main.mts'] };
  writeFileSync(join(folder, 'main.mts'), code);
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  const start = performance.now();
  execFileSync(process.execPath, [tsc, '-p', folder], { stdio: 'inherit' });
  return performance.now() - start;
}

try {
  const rows = PROGRAMS.flatMap(({ name, ours, theirs }) =>
    [['es2022', 'dom'], ['es2022']].map((lib) => {
      const runs = times(5, () => ({ a: compile(ours, lib), b: compile(theirs, lib) }));
      const ratio = median(runs.map(({ a, b }) => a / b));
      const ms = [runs.map(({ a }) => a), runs.map(({ b }) => b)].map((all) =>
        median(all).toFixed(0),
      );
      return [name, lib.join(', '), ms.join(' / '), `${ratio.toFixed(1)}×`, verdict(ratio, 3, '×')];
    }),
  );
  printTable(['file', '`lib`', 'ms, ours / `as const`', 'ratio', 'target'], rows);
} finally {
  rmSync(folder, { recursive: true });
}
