// The command's steps one by one, for tests that want several outputs from one run of Python.

import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe } from '../src/describe/describe.ts';
import { readTarget } from '../src/describe/targets.ts';
import { buildModel } from '../src/model/build-model.ts';
import { printFile } from '../src/print/print-file.ts';
import { MODULES, PACKAGE } from './scratch.ts';

const SCRIPT = join(PACKAGE, 'python/describe_enums.py');

export async function described(
  python,
  targets,
  { paths = [], exclude = [], noImport = false, literals = false, choices = false, ...rest } = {},
) {
  const inPyodide = [join(PACKAGE, 'dist/in-pyodide.js'), join(MODULES, 'pyodide/pyodide.js')];
  const interpreter =
    python === 'pyodide'
      ? { name: python, command: process.execPath, args: [...inPyodide, SCRIPT] }
      : { name: python, command: python, args: [SCRIPT] };
  const job = {
    interpreter,
    targets: targets.map((text) => readTarget(text, '.')),
    paths: python === 'pyodide' ? [...paths, process.cwd()] : paths,
    exclude,
    noImport,
    literals,
    choices,
    timeout: 200,
    keepGoing: true,
    ...rest,
  };
  return describe(job, () => undefined);
}

export function generated(enums, { plain = false, values = false, names = {}, ...rest } = {}) {
  const findings = [];
  const form = plain ? 'plain' : values ? 'values' : 'objects';
  const style = { form, names: new Map(Object.entries(names)), ...rest };
  const { text } = printFile(buildModel(enums, style, findings), '@pyenum/', findings);
  const said = (level) => findings.filter((each) => each.level === level).map((each) => each.text);
  return { text, notes: said('note'), gaps: said('gap'), errors: said('error') };
}

/** The exports of a generated file. */
export function load({ text }) {
  const stdin = { contents: text, loader: 'ts', resolveDir: PACKAGE };
  const [bundle] = buildSync({ stdin, bundle: true, format: 'cjs', write: false }).outputFiles;
  const module = { exports: {} };
  new Function('module', bundle.text)(module);
  return module.exports;
}

/** For each literal in a generated file, that literal and the file with another in its place. */
export function editsOf(text) {
  const tokens =
    /\/\*[\s\S]*?\*\/|\/\/.*|('(?:\\.|[^'\\])*'|\b(?:\d[\d.]*n?|true|null|undefined|NaN)\b)/g;
  return [...text.matchAll(tokens)]
    .filter(([, found]) => found)
    .map(({ 1: found, index }) => {
      const other = found.startsWith("'") ? "'edited'" : '77';
      return [found, text.slice(0, index) + other + text.slice(index + found.length)];
    });
}

function tool(script, args, cwd, input?) {
  const options = { cwd, input, encoding: 'utf8', timeout: 300_000 };
  return spawnSync(process.execPath, [join(MODULES, script), ...args], options);
}

/** What the compiler and Biome's linter, with its own defaults, have against these files. */
export function complaints(files) {
  const strict = ['--strict', '--erasableSyntaxOnly', '--verbatimModuleSyntax', '--noUnusedLocals'];
  const target = ['--noEmit', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2022'];
  const bare = ['--lib', 'es2022', '--typeRoots', 'none'];
  const cwd = dirname(files[0]);
  return [
    tool('typescript/bin/tsc', [...strict, ...target, ...bare, ...files], cwd),
    tool(
      '@biomejs/biome/bin/biome',
      ['lint', '--error-on-warnings', '--files-max-size=99999999', ...files],
      cwd,
    ),
  ]
    .filter(({ status }) => status !== 0)
    .map(({ stdout, stderr }) => `failed: ${stdout}${stderr}`)
    .join('\n');
}

/** A file after `biome check --write`, which formats, sorts imports and applies safe fixes. */
export const afterBiome = (text, cwd) =>
  tool('@biomejs/biome/bin/biome', ['check', '--write', '--stdin-file-path=enums.ts'], cwd, text)
    .stdout;
