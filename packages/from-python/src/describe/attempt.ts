import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Interpreter } from './interpreter.ts';
import { MARK, type Message, type Request } from './protocol.ts';

/** How a process ended. `output` is the last of what it printed. */
export type Ending = { readonly output: string } & (
  | { how: 'done' | 'hung' }
  | { how: 'ended'; status: string }
  | { how: 'unstarted'; error: NodeJS.ErrnoException }
);

/** The signals by which a user ends the command. */
export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const HAS_GROUPS = process.platform !== 'win32';
/** A short timeout is meant for the imports, and must not fail an interpreter that starts slowly. */
const SECONDS_TO_START = 60;

function environment(): NodeJS.ProcessEnv {
  // Optimising drops docstrings, and a random hash seed would reorder what is made from a set.
  const { PYTHONOPTIMIZE: _, PYTHONINSPECT: __, ...rest } = process.env;
  return { ...rest, PYTHONHASHSEED: '0' };
}

/** Runs the interpreter once. It may take `seconds` from one message to the next. */
export function attempt(
  { command, args }: Interpreter,
  request: Request,
  seconds: number,
  receive: (message: Message) => void,
): Promise<Ending> {
  return new Promise((resolve) => {
    // In a group of its own, what it starts can be ended with it, and cannot prompt on the terminal.
    const child = spawn(command, args, {
      env: environment(),
      detached: HAS_GROUPS,
      windowsHide: true,
    });
    let output = '';
    let timer: NodeJS.Timeout | undefined;
    let status: string | undefined;
    let finished = false;

    function finish(ending: Ending): void {
      if (finished) return;
      finished = true;
      clearTimeout(timer);
      for (const signal of SIGNALS) process.off(signal, passOn);
      try {
        if (child.pid) process.kill(HAS_GROUPS ? -child.pid : child.pid, 'SIGKILL');
      } catch {
        // It has ended by itself.
      }
      for (const stream of child.stdio) stream?.destroy();
      child.unref();
      resolve(ending);
    }
    function passOn(signal: NodeJS.Signals): void {
      finish({ how: 'ended', status: signal, output });
      process.kill(process.pid, signal);
    }
    const ended = (): void =>
      finish(status ? { how: 'ended', status, output } : { how: 'hung', output });
    function wait(limit: number): void {
      clearTimeout(timer);
      timer = setTimeout(ended, Math.min(limit * 1000, 2 ** 31 - 1));
    }

    for (const signal of SIGNALS) process.on(signal, passOn);
    wait(Math.max(seconds, SECONDS_TO_START));
    child.on('error', (error) => finish({ how: 'unstarted', error, output }));
    child.on('exit', (code, signal) => {
      status = signal ?? `exit code ${code}`;
      // A process that it started may keep the pipes open, and then they never close.
      if (!finished) wait(2);
    });
    child.on('close', ended);
    child.stdin.on('error', () => undefined).end(JSON.stringify(request));
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      output = (output + text).slice(-2000);
    });
    createInterface({ input: child.stdout }).on('line', (line) => {
      if (finished || !line.startsWith(MARK)) return;
      let message: Message;
      try {
        message = JSON.parse(line.slice(MARK.length));
      } catch {
        // Cut short by a crash, which is reported when the process has ended.
        return;
      }
      if (message.type === 'step') output = '';
      if (message.type !== 'ready') wait(status ? 2 : seconds);
      receive(message);
      if (message.type === 'done' || message.type === 'again') finish({ how: 'done', output });
    });
  });
}
