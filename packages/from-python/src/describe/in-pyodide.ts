// Stands in for an interpreter. It is a process of its own, so that a hang can be ended.

import { readFileSync, writeSync } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { Request } from './protocol.ts';

const [entry = '', script = ''] = process.argv.slice(2);
const request: Request = JSON.parse(await text(process.stdin));

// Python never lets the event loop turn, so a stream would hold back what it was given.
function writeNow(descriptor: number, bytes: Uint8Array): number {
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
    }
  }
  return bytes.length;
}

const library = await import(pathToFileURL(entry).href);
const { loadPyodide } = (library.default ?? library) as typeof import('pyodide');
// The code may read the environment, but where this machine's Python lies is nothing to pyodide.
const { PYTHONHOME: _, ...env } = process.env as Record<string, string>;
const python = await loadPyodide({ env });
python.setStdout({ write: (bytes: Uint8Array) => writeNow(2, bytes) });
python.setStderr({ write: (bytes: Uint8Array) => writeNow(2, bytes) });

// Folders keep their paths, so that an error names a file as the user knows it.
const inside = (path: string): string => (sep === '/' ? path : `/${path.replaceAll(sep, '/')}`);
const mounted: string[] = [];
for (const folder of [...request.paths].sort()) {
  if (mounted.some((outer) => `${folder}${sep}`.startsWith(`${outer}${sep}`))) continue;
  python.FS.mkdirTree(inside(folder));
  python.FS.mount(python.FS.filesystems.NODEFS, { root: folder }, inside(folder));
  mounted.push(folder);
}
python.FS.chdir(inside(process.cwd()));

const translated: Request = {
  ...request,
  paths: request.paths.map(inside),
  added: request.added.map(inside),
  targets: request.targets.map(({ file, folder, ...rest }) => ({
    ...rest,
    ...(file && { file: inside(file) }),
    ...(folder && { folder: inside(folder) }),
  })),
};

/** Python has no timers here, so another thread sends it the signal on which it checks its clock. */
function startTicking(): void {
  const signals = new Int32Array(new SharedArrayBuffer(4));
  python.setInterruptBuffer(signals);
  const tick = `setInterval(() => { require('node:worker_threads').workerData[0] = 2; }, 100);`;
  new Worker(tick, { eval: true, workerData: signals }).unref();
}

/** The reader listens for that signal by the time that it takes its first step. */
let isTicking = false;
function write(lines: string): void {
  writeNow(1, Buffer.from(lines));
  if (!request.noImport || isTicking || !lines.includes('"type":"step"')) return;
  isTicking = true;
  startTicking();
}

python.FS.mkdir('/pyenum');
python.FS.mount(python.FS.filesystems.NODEFS, { root: dirname(script) }, '/pyenum');
const file = `/pyenum/${basename(script)}`;
const globals = python.toPy({ __name__: 'describe_enums', __file__: file });
python.runPython(readFileSync(script, 'utf8'), { globals, filename: file });
globals.get('serve')(JSON.stringify(translated), write);
