import { spawnSync } from 'node:child_process';
import { lstatSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Refusal } from '../finding.ts';
import { isCondaBase } from './environments.ts';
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

/** Windows installs Python from its store as an app execution alias, which only `lstat` can see. */
function isAlias(path: string): boolean {
  try {
    return IS_WINDOWS && !kindOfPath(path) && Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

/** An alias may be a stub that advertises the store, and `py` may have no Python to start. */
const starts = (path: string): boolean =>
  spawnSync(path, ['--version'], { timeout: 20_000, windowsHide: true }).status === 0;

function onPath(name: string, isUsable = isFile): string | undefined {
  const file = IS_WINDOWS && !name.endsWith('.exe') ? `${name}.exe` : name;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders
    .map((folder) => resolve(IS_WINDOWS ? folder.replaceAll('"', '') : folder, file))
    .find(isUsable);
}

function systemPython(): string | undefined {
  if (!IS_WINDOWS) return onPath('python3');
  let found = onPath('python') ?? onPath('python3');
  for (const name of ['python', 'py', 'python3']) {
    found ??= onPath(name, (path) => (isFile(path) || isAlias(path)) && starts(path));
  }
  return found;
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
  const local = isFile(path) || isAlias(path) ? path : inEnvironment(path);
  const found = /[/\\]/.test(given) ? local : (onPath(given) ?? onPath(given, isAlias) ?? local);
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
  const { VIRTUAL_ENV: virtual, CONDA_PREFIX: conda } = process.env;
  const active = virtual && inEnvironment(virtual);
  if (active) return native(active);
  // Another Python could hold other versions of the libraries, and so give other values.
  if (virtual) {
    throw new Refusal(
      `VIRTUAL_ENV is ${virtual}, which has no Python. Unset it, or give --python.`,
    );
  }
  const environments = folders.map((folder) => join(folder, '.venv'));
  if (conda) environments[isCondaBase(conda) ? 'push' : 'unshift'](conda);
  const found = environments.map(inEnvironment).find(Boolean) ?? systemPython();
  const interpreter = found ? native(found) : pyodide();
  if (interpreter) return interpreter;
  throw new Refusal(
    'No Python was found: no active environment, .venv or python3. Give --python, or run `npm install --save-dev pyodide`.',
  );
}
