import { allPages, readPage } from './pages.ts';

const FENCE = /^( *)(`{3,})(\w*).*\n([\s\S]*?)^ *\2$/gm;
const FILE_NAME = /^\/\/ ([\w./-]+\.[jt]s)\n/;
const OUTPUT = /(?:\/\/|#) =>(?: (.*))?$/gm;

/** A document's code blocks, each with the output that its `// => ` comments show. */
export function blocksOf(document) {
  const text = readPage(document);
  return [...text.matchAll(FENCE)].map(({ 1: indent, 3: language, 4: body, index }) => {
    const line = text.slice(0, index).split('\n').length;
    const code = body.replace(new RegExp(`^${indent}`, 'gm'), '');
    const name = FILE_NAME.exec(code)?.[1] ?? `line-${line}.${language}`;
    const output = [...code.matchAll(OUTPUT)].map(([, shown = '']) => `${shown}\n`).join('');
    return { document, line, language, name, code, output };
  });
}

/** A document without its code blocks. */
export const proseOf = (document) => readPage(document).replace(FENCE, '');

/** The blocks of the whole manual that are in one of these languages. */
export const blocksIn = (...languages) =>
  allPages()
    .flatMap(blocksOf)
    .filter(({ language }) => languages.includes(language));

/** Rows for `test.for`: where each block is, and the block. */
export const titled = (blocks) => blocks.map((block) => [`${block.document}:${block.line}`, block]);
