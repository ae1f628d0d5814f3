import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

export const PACKAGE = join(import.meta.dirname, '..');
export const FIXTURES = join(PACKAGE, 'tests/fixtures');
export const COMMAND = join(PACKAGE, 'bin/pyenum-from-python.js');
export const MODULES = join(
  dirname(createRequire(import.meta.url).resolve('typescript/package.json')),
  '..',
);

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** What a user's shell may have, and would change a test's result. */
const UNSET = {
  VIRTUAL_ENV: undefined,
  CONDA_PREFIX: undefined,
  DJANGO_SETTINGS_MODULE: undefined,
  PYTHONPATH: undefined,
};

/** A project with these files and the packages installed. A shell would stumble over its path. */
export function project(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "pyenum a&b's $project ")));
  folders.push(folder);
  symlinkSync(MODULES, join(folder, 'node_modules'), 'junction');
  const path = (name) => join(folder, name);
  function write(name, text) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text);
    return path(name);
  }
  function start(args, { env = {}, cwd = '.' } = {}) {
    const options = { cwd: path(cwd), env: { ...process.env, ...UNSET, ...env }, timeout: 300_000 };
    const child = spawn(process.execPath, [COMMAND, ...args], options);
    const printed = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => {
        printed[name] += text;
      });
    }
    return { child, printed, ended: once(child, 'close').then(([code]) => ({ code, ...printed })) };
  }
  for (const [name, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files }))
    write(name, text);
  return {
    folder,
    path,
    write,
    read: (name) => readFileSync(path(name), 'utf8'),
    start,
    run: (args, options?) => start(args, options).ended,
  };
}

/** The source of a module with one enum. */
export const enumModule = (name, body = 'A = 1') =>
  `import enum\nclass ${name}(enum.Enum):\n    ${body.replaceAll('\n', '\n    ')}\n`;
