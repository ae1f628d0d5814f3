import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = import.meta.dirname;
const COMMAND = join(FOLDER, '../../packages/from-python/bin/pyenum-from-python.js');

const show = (text: string): void => console.log(text.trimEnd().replace(/^(?=.)/gm, '      '));

/** Prints some Python, and the TypeScript that the generator makes of it. */
export function showFromPython(): void {
  console.log('   shop.py has:');
  show(readFileSync(join(FOLDER, 'shop.py'), 'utf8').replaceAll('\r', ''));
  console.log('\n   `npx pyenum-from-python shop` gives:');
  // Pyodide comes with the clone, so this needs no Python on the machine.
  const args = [COMMAND, 'shop', '--python', 'pyodide'];
  show(execFileSync(process.execPath, args, { cwd: FOLDER, encoding: 'utf8' }));
}
