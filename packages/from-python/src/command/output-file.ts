import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { SIGNALS } from '../describe/attempt.ts';
import { Refusal, shownPath } from '../finding.ts';
import { FORMAT, formatOf } from '../print/header.ts';

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ENOTDIR: 'a part of its path is a file',
  EEXIST: 'a part of its path is a file',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
  ENAMETOOLONG: 'its name is too long',
};

function unusable(path: string, verb: string, error: unknown): Refusal {
  const { code = '', message } = error as NodeJS.ErrnoException;
  const cause = CAUSES[code] ?? message;
  return new Refusal(
    `${shownPath(path)} cannot be ${verb}: ${cause}. Mend that, or choose another --out.`,
  );
}

/** What the output holds now, or `''`. Refuses anything that this command did not write. */
export function readOutput(path: string): string {
  const shown = shownPath(path);
  let text: string | undefined;
  try {
    text = statSync(path).isFile() ? readFileSync(path, 'utf8') : undefined;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw unusable(path, 'opened', error);
    text = '';
  }
  if (text === undefined)
    throw new Refusal(`${shown} is not a file. Give --out one, such as src/enums.ts.`);
  const format = formatOf(text);
  if (format === undefined && text.trim()) {
    throw new Refusal(
      `${shown} is not a file that this command wrote. Move it away, or choose another --out.`,
    );
  }
  if (format !== undefined && format > FORMAT) {
    throw new Refusal(
      `${shown} has format ${format}, and this version knows up to ${FORMAT}. Update @pyenum/from-python.`,
    );
  }
  if (!/(?<!\.d)\.([cm]?ts|tsx)$/.test(path)) {
    throw new Refusal(
      `${shown} is no name for a TypeScript module. Give --out one that ends in .ts.`,
    );
  }
  return text;
}

/** Writes the output. A signal that would end the process waits until no draft is left. */
export async function writeOutput(path: string, text: string): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    received = signal;
  };
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    replace(path, text);
  } finally {
    // A listener is called only when the event loop polls, which it does between two of these.
    await setImmediate();
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}

/** Replaces a file in one step, so that a reader or a crash never finds half of it. */
function replace(path: string, text: string): void {
  // Not write-file-atomic: it takes a write that a full disk has cut short for a whole one.
  let draft: string | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    const old = statSync(path, { throwIfNoEntry: false });
    const real = old ? realpathSync(path) : path;
    // Renaming would replace even a file that is read-only.
    if (old) accessSync(real, constants.W_OK);
    draft = join(dirname(real), `.pyenum-${process.pid}-${Date.now()}.tmp`);
    writeFileSync(draft, text, { flag: 'wx', flush: true });
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, real);
  } catch (error) {
    if (draft && existsSync(draft)) rmSync(draft);
    throw unusable(path, 'written', error);
  }
}
