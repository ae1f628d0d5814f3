// `npm run bench:compiler [text]`: the time that `tsc` takes on big enums, beside `as const` objects.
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

/** Has `tsc` print the microseconds of CPU that it used, which other programs disturb less. */
const PRINT_CPU = `data:text/javascript,process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  console.log(user + system);
});`;

/** The milliseconds for a whole run of `tsc`, which throws if the program has an error. */
function compile(code: string, lib: readonly string[]): { clock: number; cpu: number } {
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext' };
  const config = { compilerOptions: { ...compilerOptions, lib, types: [] }, files: ['main.mts'] };
  writeFileSync(join(folder, 'main.mts'), code);
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  const start = performance.now();
  const printed = execFileSync(process.execPath, ['--import', PRINT_CPU, tsc, '-p', folder], {
    encoding: 'utf8',
  });
  return { clock: performance.now() - start, cpu: Number(printed) / 1000 };
}

try {
  const chosen = PROGRAMS.filter(({ name }) => name.includes(process.argv[2] ?? ''));
  const rows = chosen.flatMap(({ name, ours, theirs, target }) =>
    [['es2022', 'dom'], ['es2022']].flatMap((lib) => {
      const runs = times(5, () => ({ a: compile(ours, lib), b: compile(theirs, lib) }));
      return (['clock', 'cpu'] as const).map((time) => {
        const ratio = median(runs.map(({ a, b }) => a[time] / b[time]));
        const ms = [runs.map(({ a }) => a[time]), runs.map(({ b }) => b[time])].map((all) =>
          median(all).toFixed(0),
        );
        return [
          name,
          lib.join(', '),
          time,
          ms.join(' / '),
          `${ratio.toFixed(1)}×`,
          verdict(ratio, target, '×'),
        ];
      });
    }),
  );
  printTable(['file', '`lib`', 'time', 'ms, ours / theirs', 'ratio', 'target'], rows);
} finally {
  rmSync(folder, { recursive: true });
}
