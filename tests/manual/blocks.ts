import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/packages.js';

const FENCE = /^( *)(`{3,})(\w*).*\n([\s\S]*?)^ *\2$/gm;
const FILE_NAME = /^\/\/ ([\w./-]+\.[jt]s)\n/;
const OUTPUT = /(?:\/\/|#) =>(?: (.*))?$/gm;

/** A document's code blocks, each with the output that its `// => ` comments show. */
export function blocksOf(document) {
  const text = readFileSync(join(ROOT, document), 'utf8').replaceAll('\r\n', '\n');
  return [...text.matchAll(FENCE)].map(({ 1: indent, 3: language, 4: body, index }) => {
    const line = text.slice(0, index).split('\n').length;
    const code = body.replace(new RegExp(`^${indent}`, 'gm'), '');
    const name = FILE_NAME.exec(code)?.[1] ?? `line-${line}.${language}`;
    const output = [...code.matchAll(OUTPUT)].map(([, shown = '']) => `${shown}\n`).join('');
    return { document, line, language, name, code, output };
  });
}
