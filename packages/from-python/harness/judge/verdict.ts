import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const JUDGE = join(import.meta.dirname, 'judge.py');

function lastLine(command, args, input, options = {}) {
  const result = spawnSync(command, args, {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    timeout: 300_000,
    ...options,
  });
  if (result.status !== 0) throw new Error(`${command}: ${result.error ?? result.stderr}`);
  return result.stdout.trimEnd().split('\n').at(-1);
}

/** The judge in an interpreter on this machine. */
export const judgeIn = (python, options) => (request) =>
  lastLine(python, [JUDGE], request, options);

/**
 * Has Python judge generated files. `serve` is judge.py's function of that name, and `node` the
 * command that can run TypeScript. Every enum of `modules` must be in the files, or be `refused`.
 */
export function verdict({
  files,
  serve,
  node,
  paths = [],
  modules = [],
  refused = [],
  setup = '',
}) {
  const text = files.map((file) => readFileSync(file, 'utf8')).join('');
  const found = text.matchAll(/From `(.*)`\.\s+\*\/\nexport const /g);
  const request = {
    paths,
    refused,
    setup,
    origins: [...new Set([...found].map(([, each]) => each))],
  };
  const questions = JSON.parse(serve(JSON.stringify({ ...request, task: 'ask' })));
  const [command, ...flags] = node;
  const observer = [...flags, join(import.meta.dirname, 'observe.js')];
  const seen = files.map((file) =>
    JSON.parse(lastLine(command, [...observer, file], JSON.stringify(questions))),
  );
  const answer = serve(JSON.stringify({ ...request, task: 'judge', modules, seen, questions }));
  return { enums: seen.map(({ enums }) => enums.length), ...JSON.parse(answer) };
}
