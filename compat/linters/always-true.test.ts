// The settings come from the manual, so what it says is what is tried.

import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { blocksOf } from '../../harness/manual/blocks.ts';
import { PAGES } from '../../harness/manual/pages.ts';
import { project, tool } from '../../harness/project.ts';
import { tarballs } from '../../harness/tarballs.ts';
import { installed } from '../installed.ts';
import * as all from './conditions.ts';

const { CONVERTED, LOOKALIKE, NEGATED, OPTIONAL, PRESENCE, SETTING, SPELT, STATEMENTS, TYPED } =
  all;
const block = (text) => blocksOf(PAGES.editor).find(({ code }) => code.includes(text)).code;

const { compile, install, run, write } = project();
// A function each, so that no statement narrows the types in the next.
const source = [SETTING, ...STATEMENTS.map((code, i) => `export function f${i}() { ${code} }`)];
const firstLine = SETTING.split('\n').length + 1;
const statementsAt = (lines) => new Set(lines.map((line) => STATEMENTS[line - firstLine]));

let complaints: string;

beforeAll(() => {
  install(...tarballs('builtins', 'enum-core', 'enum-flags', 'http-status'));
  // This also writes app.ts and the tsconfig.json that the linters read.
  complaints = compile({ 'app.ts': source.join('\n') }, { noEmit: true });
});

test('the compiler accepts every one of the mistakes', () => {
  expect(complaints).toBe('');
});

describe('typescript-eslint', () => {
  const plugin = pathToFileURL(installed('typescript-eslint', 'dist/index.js').path);
  const rules = JSON.parse(block('@typescript-eslint/'));

  function reported(chosen) {
    write({
      'eslint.config.js': `import tseslint from '${plugin}';
        const languageOptions = { parserOptions: { projectService: true } };
        export default [tseslint.configs.base, { files: ['*.ts'], languageOptions, rules: ${JSON.stringify(chosen)} }];`,
    });
    const eslint = installed('eslint', 'bin/eslint.js').path;
    const [{ messages }] = JSON.parse(run('node', eslint, '--format=json', 'app.ts').stdout);
    return statementsAt(messages.map(({ line }) => line));
  }

  test('the first rule finds a member that is sure to be there', () => {
    const first = Object.fromEntries(Object.entries(rules).slice(0, 1));
    expect(reported(first)).toEqual(new Set([...SPELT, ...TYPED]));
  });

  test('both rules also find one that may be missing, and want presence spelt out', () => {
    expect(reported(rules)).toEqual(new Set([...SPELT, ...TYPED, NEGATED, OPTIONAL, PRESENCE]));
  });

  test('the recommended preset has neither', async () => {
    const { configs } = await import(plugin.href);
    const preset = configs.recommendedTypeChecked.flatMap((each) => Object.keys(each.rules ?? {}));
    expect(preset).toContain('@typescript-eslint/no-misused-promises');
    expect(preset.filter((name) => name in rules)).toEqual([]);
  });
});

describe('Biome', () => {
  function reportedLines(file, { plugins = [], rules = {} }) {
    write({ 'biome.json': { plugins, linter: { rules: { preset: 'none', ...rules } } } });
    const options = ['--reporter=github', '--max-diagnostics=none'];
    const { stdout } = run('node', tool('@biomejs/biome/bin/biome'), 'lint', ...options, file);
    return [...stdout.matchAll(/,line=(\d+),/g)].map(([, line]) => Number(line));
  }

  function reportedByPlugin(pattern) {
    write({ 'truthy-members.grit': pattern });
    return statementsAt(reportedLines('app.ts', JSON.parse(block('"plugins"'))));
  }

  test('its own rules find an array in a condition, and no member', () => {
    const rules = {
      suspicious: { noUnnecessaryConditions: 'error' },
      nursery: { useStrictBooleanExpressions: 'error' },
    };
    write({ 'array.ts': 'export const count = (items: number[]) => (items ? 1 : 0);' });
    expect(reportedLines('array.ts', { rules })).toEqual([1, 1]);
    expect(reportedLines('app.ts', { rules })).toEqual([]);
  });

  test('the plugin finds what shows in the spelling', () => {
    const found = reportedByPlugin(block('register_diagnostic'));
    expect(found).toEqual(new Set([...SPELT, NEGATED, OPTIONAL, CONVERTED, LOOKALIKE]));
  });

  test("given the enums' names, the plugin leaves a lookalike alone", () => {
    const pattern = block('register_diagnostic').replace('[A-Z]\\w*', 'Power|Mode|HTTPStatus');
    expect(reportedByPlugin(pattern)).toEqual(new Set([...SPELT, NEGATED, OPTIONAL, CONVERTED]));
  });
});
