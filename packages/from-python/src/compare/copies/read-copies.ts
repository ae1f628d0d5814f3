// Reads the copies in hand-written TypeScript. The files are parsed, and never run.

import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { parse } from '@babel/parser';
import { type Finding, shownPath } from '../../finding.ts';
import { formatOf } from '../../print/header.ts';
import { settle } from './comments.ts';
import type { Copy } from './copy.ts';
import { declarationsIn } from './declarations.ts';
import { isGenerated, type Script, scriptsIn } from './file-kinds.ts';

export interface FrontEnd {
  readonly copies: Copy[];
  readonly findings: Finding[];
  /** The files that say that another program wrote them. */
  readonly generated: string[];
  /** How many files were read. */
  read: number;
}

function addScript(file: string, { code, startLine, plugins }: Script, found: FrontEnd): void {
  // The parser recovers from what only a compiler would refuse, such as a name declared twice.
  const { program, comments } = parse(code, {
    sourceType: 'module',
    errorRecovery: true,
    attachComment: false,
    startLine,
    plugins,
  });
  const declarations = declarationsIn(program);
  const { claims, mistakes } = settle(code, comments ?? [], declarations);
  for (const { line, text } of mistakes)
    found.findings.push({ level: 'error', text: `${file}:${line}  ${text}` });
  for (const declaration of declarations) {
    const { name, line, members, isOpen, needsComment } = declaration;
    const claim = claims.get(declaration);
    if (claim === 'ignore' || (needsComment && !claim)) continue;
    found.copies.push({ file, line, name, members, isOpen, claim });
  }
}

function addFile(path: string, text: string, found: FrontEnd): void {
  const file = shownPath(path);
  try {
    for (const script of scriptsIn(path, text)) addScript(file, script, found);
    found.read++;
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    const { loc, message } = error as Error & { loc?: { line: number } };
    const cause = message.replace(/\.? \(\d+:\d+\)$/, '');
    const text = `${file}:${loc?.line ?? 1} does not parse, so it was not compared: ${cause}.`;
    found.findings.push({ level: 'note', text });
  }
}

function textAt(path: string, { findings }: FrontEnd): string | undefined {
  try {
    return readFileSync(path, 'utf8').replace(/^\ufeff/, '');
  } catch (error) {
    const text = `${shownPath(path)} cannot be read: ${(error as Error).message}. Mend that, or change --compare.`;
    findings.push({ level: 'error', text });
    return undefined;
  }
}

/**
 * Reads one file at a time, so that Python's messages are taken in between. A generated file is
 * skipped, unless it is among those that the user has `named`.
 */
export async function readCopies(
  paths: readonly string[],
  named: readonly string[],
): Promise<FrontEnd> {
  const found: FrontEnd = { copies: [], findings: [], generated: [], read: 0 };
  for (const path of paths) {
    await setImmediate();
    const text = textAt(path, found);
    if (text === undefined) continue;
    if (named.includes(path) || !isGenerated(text)) addFile(path, text, found);
    else if (formatOf(text) === undefined) found.generated.push(shownPath(path));
  }
  return found;
}
