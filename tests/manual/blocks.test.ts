import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ROOT } from '../../scripts/packages.js';
import { blocksOf } from './blocks.ts';
import { toJavaScript, typeErrors } from './compile.ts';

const inside = (folder) => readdirSync(join(ROOT, folder)).map((name) => posix.join(folder, name));
const documents = ['.', 'docs', ...inside('packages')]
  .flatMap(inside)
  .filter((path) => path.endsWith('.md'));
const blocks = documents.flatMap(blocksOf);
const written = (...languages) =>
  blocks
    .filter(({ language }) => languages.includes(language))
    .map((block) => [`${block.document}:${block.line}`, block]);

// Inside the checkout, where the packages and the libraries that the blocks import can be found.
const folder = mkdtempSync(join(ROOT, '.docs-'));
const sourceOf = ({ document, name }) => join(folder, document, name);
const scriptOf = (block) => sourceOf(block).replace(/\.ts$/, '.js');
let errors: Map<string, string>;

// A block that is named as a file of this repository imports the modules beside that file.
function withNeighbours({ name, code }) {
  const stdin = { contents: code, resolveDir: join(ROOT, dirname(name)) };
  return buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles[0].text;
}

beforeAll(() => {
  for (const [, block] of written('ts', 'js')) {
    mkdirSync(dirname(sourceOf(block)), { recursive: true });
    writeFileSync(sourceOf(block), block.code);
    const isOurs = block.name.startsWith('packages/');
    writeFileSync(scriptOf(block), isOurs ? withNeighbours(block) : toJavaScript(block.code));
  }
  errors = typeErrors(written('ts').map(([, block]) => sourceOf(block)));
});

afterAll(() => rmSync(folder, { recursive: true }));

function node(block, ...args) {
  const env = { ...process.env, FORCE_COLOR: undefined };
  const options = { cwd: dirname(scriptOf(block)), env, timeout: 100_000, maxBuffer: 1e8 };
  return promisify(execFile)(process.execPath, args, options);
}

test('every block is in a language that is checked here, or is not a program', () => {
  const known = ['ts', 'js', 'python', 'json', 'sh', 'text'];
  const unknown = blocks.filter(({ language }) => !known.includes(language));
  expect(unknown.map(({ document, line }) => `${document}:${line}`)).toEqual([]);
  expect(written('ts').length).toBeGreaterThan(0);
});

test.concurrent.for(written('ts', 'js'))('%s does what it shows', async ([, block], { expect }) => {
  if (block.language === 'ts') expect(errors.get(sourceOf(block))).toBe('');
  if (block.code.includes("from 'vitest'")) {
    const config = `${scriptOf(block)}.config.js`;
    writeFileSync(
      config,
      `export default ${JSON.stringify({ test: { include: [scriptOf(block)] } })}`,
    );
    const { stdout } = await node(
      block,
      join(ROOT, 'node_modules/vitest/vitest.mjs'),
      'run',
      '-c',
      config,
    );
    expect(stdout).toMatch(/[1-9]\d* passed/);
  } else if (block.code.includes("from 'node:test'")) {
    const { stdout } = await node(block, '--test-reporter=tap', scriptOf(block));
    expect(stdout).toMatch(/^# pass [1-9]/m);
  } else {
    expect(await node(block, scriptOf(block))).toEqual({ stdout: block.output, stderr: '' });
  }
});

test.for(written('json'))('%s is JSON', ([, { code }]) => {
  expect(() => JSON.parse(code)).not.toThrow();
});

let python: Promise<import('pyodide').PyodideAPI>;

test.for(written('python'))('%s does in CPython what it shows', async ([, { code, output }]) => {
  python ??= import('pyodide').then(({ loadPyodide }) => loadPyodide());
  const { runPython, setStdout, toPy } = await python;
  let printed = '';
  setStdout({ batched: (line) => (printed += `${line}\n`) });
  runPython(code, { globals: toPy({ __name__: '__main__' }) });
  expect(printed).toBe(output);
});
