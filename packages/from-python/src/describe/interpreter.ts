import { createRequire } from 'node:module';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Refusal } from '../finding.ts';
import { kindOfPath } from './targets.ts';

/** A program that answers a request. */
export interface Interpreter {
  /** What messages call it. */
  readonly name: string;
  readonly command: string;
  readonly args: readonly string[];
}

// The build puts every module directly in dist/.
const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const SCRIPT = beside('../python/describe_enums.py');
const IS_WINDOWS = process.platform === 'win32';

const native = (command: string): Interpreter => ({ name: command, command, args: [SCRIPT] });
const isFile = (path: string): boolean => kindOfPath(path) === 'file';

function inEnvironment(folder: string): string | undefined {
  const places = IS_WINDOWS ? ['Scripts/python.exe', 'python.exe'] : ['bin/python', 'bin/python3'];
  return places.map((place) => resolve(folder, place)).find(isFile);
}

function onPath(name: string): string | undefined {
  const file = IS_WINDOWS && !name.endsWith('.exe') ? `${name}.exe` : name;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => resolve(folder, file)).find(isFile);
}

function pyodide(): Interpreter | undefined {
  for (const from of [join(process.cwd(), 'package.json'), import.meta.url]) {
    try {
      const args = [beside('in-pyodide.js'), createRequire(from).resolve('pyodide'), SCRIPT];
      return { name: 'pyodide', command: process.execPath, args };
    } catch {
      // It is optional.
    }
  }
  return undefined;
}

function chosen(given: string): Interpreter {
  if (given === 'pyodide') {
    const found = pyodide();
    if (found) return found;
    throw new Refusal('pyodide is not installed. Run `npm install --save-dev pyodide`.');
  }
  const path = resolve(given);
  const local = isFile(path) ? path : inEnvironment(path);
  const found = /[/\\]/.test(given) ? local : (onPath(given) ?? local);
  if (found) return native(found);
  throw new Refusal(
    `There is no interpreter ${given}. Give --python the path of a Python, or of its environment.`,
  );
}

/** The interpreter that was asked for, or the likeliest. `folders` may each hold a `.venv`. */
export function findInterpreter(
  given: string | undefined,
  folders: readonly string[],
): Interpreter {
  if (given !== undefined) return chosen(given);
  for (const variable of ['VIRTUAL_ENV', 'CONDA_PREFIX']) {
    const folder = process.env[variable];
    if (!folder) continue;
    const active = inEnvironment(folder);
    if (active) return native(active);
    // Another Python could hold other versions of the libraries, and so give other values.
    if (variable === 'VIRTUAL_ENV') {
      throw new Refusal(
        `VIRTUAL_ENV is ${folder}, which has no Python. Unset it, or give --python.`,
      );
    }
  }
  const found =
    folders.map((folder) => inEnvironment(join(folder, '.venv'))).find(Boolean) ??
    // On Windows, python3 is most often a stub that opens the store.
    (IS_WINDOWS ? ['python', 'python3'] : ['python3']).map(onPath).find(Boolean);
  const interpreter = found ? native(found) : pyodide();
  if (interpreter) return interpreter;
  throw new Refusal(
    'No Python was found: no active environment, .venv or python3. Give --python, or run `npm install --save-dev pyodide`.',
  );
}
