import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { ROOT } from '../scripts/packages.js';
import { tsc } from './tsc.ts';

// Under `npm test` these name this checkout, and a user's shell has none of them.
const OURS = /^(npm_(package|lifecycle)_|npm_config_local_prefix$|INIT_CWD$|FORCE_COLOR$|VITEST)/;
const ENV = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name)));

/** The `bin` script of a tool that this checkout has installed. */
export const tool = (path) => join(ROOT, 'node_modules', path);

/** An empty project outside the checkout. It lasts as long as the file or suite that makes it. */
export function project({ tsc: otherTsc, env = ENV } = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pyenum-')));
  afterAll(() => rmSync(folder, { recursive: true }));

  function write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      const text = typeof content === 'string' ? content : JSON.stringify(content);
      writeFileSync(join(folder, name), text);
    }
  }
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  const run = (command, ...args) =>
    spawnSync(command, args, { cwd: folder, env, encoding: 'utf8', maxBuffer: 1e8 });

  /** What a command prints. One that fails throws all that it printed. */
  function output(command, ...args) {
    const { status, stdout, stderr, error } = run(command, ...args);
    if (status === 0) return stdout;
    throw error ?? new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  }

  /** Installs tarballs or names, with no registry to fall back on. */
  const install = (...specs) => output('npm', 'install', '--offline', '--no-audit', ...specs);

  /** Compiles files as a strict library does. It gives the compiler's complaints. */
  function compile(files, options = {}) {
    const library = { strict: true, declaration: true, module: 'nodenext', target: 'es2022' };
    // The packages' declarations are checked, and the compiler's own are not.
    const lib = { lib: ['es2022'], types: [], skipDefaultLibCheck: true };
    const compilerOptions = { ...library, ...lib, outDir: 'out', ...options };
    write({ ...files, 'tsconfig.json': { compilerOptions, files: Object.keys(files) } });
    const {
      status,
      stdout,
      stderr = '',
    } = otherTsc ? run(process.execPath, otherTsc) : tsc(folder);
    return status === 0 ? stdout : `failed: ${stdout}${stderr}`;
  }

  write({ 'package.json': { name: 'app', version: '1.0.0', type: 'module' } });
  return { folder, write, read, run, output, install, compile };
}
