import { readFileSync } from 'node:fs';
import type { Case, Result } from '../index.ts';
import { show } from '../show.ts';
import { messages, Refusal } from './messages.ts';

/** The ids of the cases that may fail, each with the `file:line` that says so. */
export type ExpectedFailures = ReadonlyMap<string, string>;

const MAX_PROBLEMS = 10;

/** Reads a file of ids. One that no case has is refused: it would hide nothing, for ever. */
export function readExpectedFailures(path: string, cases: readonly Case[]): ExpectedFailures {
  const ids = new Set(cases.map((item) => item.id));
  const expected = new Map<string, string>();
  const problems: string[] = [];
  for (const [index, line] of readLines(path).entries()) {
    const id = line.replace(/#.*/s, '').trim();
    const place = `${path}:${index + 1}`;
    if (ids.has(id)) expected.set(id, place);
    else if (id && problems.length < MAX_PROBLEMS) {
      problems.push(messages.unknownId(place, show(id), nearest(id.toLowerCase(), [...ids])));
    }
  }
  if (problems.length > 0) throw new Refusal(problems.join('\n'));
  return expected;
}

/** An expected failure counts as skipped, and an unexpected pass as failed. */
export function applyExpectation(result: Result, expected: ExpectedFailures): Result {
  const place = expected.get(result.id);
  if (place && result.status === 'passed') {
    return { ...result, status: 'failed', reason: messages.unexpectedPass(place) };
  }
  // A case that hung has no error. It ended the run, which must not look like a success.
  if (place && result.error) {
    return { ...result, status: 'skipped', reason: messages.expectedFailure(result.reason) };
  }
  return result;
}

function readLines(path: string): string[] {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new Refusal(messages.cannotRead(path, (error as Error).message));
  }
  // PowerShell's `>` writes UTF-16. Ids are ASCII, so a comment's code page does not matter.
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes('\0')) throw new Refusal(messages.notText(path));
  return text.split(/\r\n?|\n/);
}

function nearest(text: string, ids: string[]): string | undefined {
  const words = text.split(/[^\w.-]+/);
  return ids.find(
    (id) => words.includes(id.toLowerCase()) || id.toLowerCase().endsWith(`.${text}`),
  );
}
