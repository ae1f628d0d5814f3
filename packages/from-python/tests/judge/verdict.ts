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
 * Has Python judge a generated file. `serve` is judge.py's function of that name, and `node` the
 * command that can run TypeScript. Every enum in `modules` must be in the file, or be `refused`.
 */
export function verdict({ file, serve, node, paths = [], modules = [], refused = [], setup = '' }) {
  const text = readFileSync(file, 'utf8');
  const origins = [...text.matchAll(/From `(.*)`\.\s+\*\/\nexport const /g)].map(
    ([, origin]) => origin,
  );
  const request = { paths, modules, refused, setup, origins };
  const questions = serve(JSON.stringify({ ...request, task: 'ask' }));
  const [command, ...flags] = node;
  const seen = JSON.parse(
    lastLine(command, [...flags, join(import.meta.dirname, 'observe.js'), file], questions),
  );
  const answer = serve(
    JSON.stringify({ ...request, task: 'judge', seen, questions: JSON.parse(questions) }),
  );
  return { enums: seen.enums.length, ...JSON.parse(answer) };
}
