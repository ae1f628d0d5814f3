// The process around the command. The code under test shares it, and may print, throw later, exit
// or leave a timer running: none of that may spoil the output or the exit code.
import { command, type Ending } from './command.ts';
import { causeOf, messages, Refusal } from './messages.ts';

const { stdout, stderr } = process;
const print = stdout.write.bind(stdout);
stdout.write = stderr.write.bind(stderr);
// A reader such as `head` may close the pipe early.
stdout.on('error', () => {});

let ended = false;

function complain(problem: string): string {
  return `pyenum-conformance: ${problem}\n`;
}

function end({ code, output = '', problem }: Ending): void {
  if (ended) return;
  ended = true;
  // Exiting before the writes are done would cut them off in a pipe.
  print(output, () => stderr.write(problem ? complain(problem) : '', () => process.exit(code)));
}

process.on('uncaughtException', (error) => {
  end({ code: 2, problem: messages.interrupted(causeOf(error)) });
});

process.on('exit', () => {
  if (ended) return;
  stderr.write(complain(messages.interrupted(messages.exited)));
  process.exitCode = 2;
});

command(process.argv.slice(2)).then(end, (error) => {
  end({ code: 2, problem: error instanceof Refusal ? error.message : causeOf(error) });
});
