// Windows as its documented behaviour has it. This has not run on Windows.

import { basename } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';

const machine = vi.hoisted(() => ({ files: [], aliases: [], stubs: [] }));

vi.mock('node:fs', () => {
  const fail = (code) => {
    throw Object.assign(new Error(code), { code });
  };
  const found = { isDirectory: () => false };
  return {
    statSync: (path) =>
      machine.files.includes(path)
        ? found
        : fail(machine.aliases.includes(path) ? 'EACCES' : 'ENOENT'),
    lstatSync: (path) =>
      [...machine.files, ...machine.aliases].includes(path) ? found : fail('ENOENT'),
  };
});
vi.mock('node:child_process', () => ({
  spawnSync: (path) => ({ status: machine.stubs.includes(path) ? 9009 : 0 }),
}));

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const [ALIAS, LAUNCHER] = ['/apps/python.exe', '/windows/py.exe'];

test.skipIf(process.platform === 'win32').for([
  ['an alias', { aliases: [ALIAS] }, undefined, 'python.exe'],
  ['an alias, by name', { aliases: [ALIAS] }, 'python', 'python.exe'],
  ['an alias, by path', { aliases: [ALIAS] }, ALIAS, 'python.exe'],
  ['the launcher', { files: [LAUNCHER] }, undefined, 'py.exe'],
  [
    'the launcher past a stub',
    { files: [LAUNCHER], aliases: [ALIAS], stubs: [ALIAS] },
    undefined,
    'py.exe',
  ],
  ['pyodide past a stub', { aliases: [ALIAS], stubs: [ALIAS] }, undefined, 'pyodide'],
])('on Windows it finds %s', async ([, has, given, name]) => {
  Object.assign(machine, { files: [], aliases: [], stubs: [] }, has);
  vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  vi.stubEnv('PATH', '/apps:"/windows"');
  vi.stubEnv('VIRTUAL_ENV', '');
  vi.stubEnv('CONDA_PREFIX', '');
  const { findInterpreter } = await import('./interpreter.ts');
  expect(basename(findInterpreter(given, []).name)).toBe(name);
});
