import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = import.meta.dirname;
const COMMAND = join(FOLDER, '../../packages/from-python/bin/pyenum-from-python.js');

const show = (text: string): void => console.log(text.trimEnd().replace(/^(?=.)/gm, '      '));
const read = (name: string): string =>
  readFileSync(join(FOLDER, name), 'utf8').replaceAll('\r', '');

/** What the command prints. Pyodide comes with the clone, so this needs no Python on the machine. */
function run(args: string[], exitCode: number): Promise<string> {
  return new Promise((resolve, reject) => {
    const line = [COMMAND, ...args, '--python', 'pyodide'];
    execFile(process.execPath, line, { cwd: FOLDER }, (error, stdout) => {
      if ((error ? error.code : 0) === exitCode) resolve(stdout);
      else reject(error ?? new Error(`The command should have exited with ${exitCode}.`));
    });
  });
}

/** Prints some Python, the drift in a copy of it, and the TypeScript that the generator makes of it. */
export async function showFromPython(): Promise<void> {
  const [drift, generated] = await Promise.all([
    run(['shop', '--compare', 'copy.ts'], 1),
    run(['shop'], 0),
  ]);
  console.log('   shop.py has:');
  show(read('shop.py'));
  console.log('\n   copy.ts has:');
  show(read('copy.ts'));
  console.log(
    '\n   `npx pyenum-from-python shop --compare copy.ts` finds the drift, and exits with 1:',
  );
  show(drift);
  console.log('\n   `npx pyenum-from-python shop` gives what can replace the copy:');
  show(generated);
}
