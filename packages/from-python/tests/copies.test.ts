// `--compare`, in process, against one description of fixtures/copied.py.

import { mkdirSync, symlinkSync } from 'node:fs';
import { sep } from 'node:path';
import { describe, expect, test } from 'vitest';
import { described } from '../harness/pipeline.ts';
import { FIXTURES, project } from '../harness/scratch.ts';
import { compareCopies } from '../src/compare/copies/compare-copies.ts';
import { readCopies } from '../src/compare/copies/read-copies.ts';
import { listSources } from '../src/compare/copies/sources.ts';
import { HEADER } from '../src/print/header.ts';

const description = await described('pyodide', ['copied'], {
  paths: [FIXTURES],
  choices: true,
  literals: true,
});

/** Compares some files, or the text of one called `a.ts`. */
async function compare(given, { paths = ['.'], style = {}, prepare = () => {}, ...rest } = {}) {
  const made = project(typeof given === 'string' ? { 'a.ts': given } : given);
  prepare(made);
  const roots = paths.map(made.path);
  const frontEnd = await readCopies(listSources(roots), roots);
  const { report, findings, hasDrift } = compareCopies(
    frontEnd,
    { ...description, ...rest },
    style,
  );
  const short = (text) => text.replaceAll(made.folder + sep, '');
  return {
    lines: short(report).trimEnd().split('\n'),
    said: findings.map(({ level, text }) => `${level}: ${short(text)}`),
    hasDrift,
  };
}

/** What is said of the only copy in some code, without its place. */
async function verdictOn(code, options?) {
  const { lines, said, hasDrift } = await compare(code, options);
  expect(said).toEqual([]);
  const [first] = lines;
  if (first.startsWith('No copy was paired')) return 'unpaired';
  if (first === '1 copy: 1 agrees, 0 differ.') return hasDrift ? 'fails' : 'agrees';
  expect(hasDrift).toBe(!first.includes('(likely '));
  return first.replace(/^a\.ts:\d+ {2}/, '').replace('  ', ' ');
}

const STALE = "Status (copied.Status) lacks 'sent'; has 'void', which Python lacks";

test('a line gives the file, the line, both names and the difference', async () => {
  expect(
    await compare({
      'src/files.ts': `// Statuses\n\nexport enum Status { A = 'draft', B = 'in_review', C = 'void' }`,
      'src/levels.ts': 'export type Priority = 1 | 2 | 3;',
    }),
  ).toEqual({
    lines: [
      "src/files.ts:3  Status (copied.Status)  lacks 'sent'; has 'void', which Python lacks",
      '2 copies: 1 agrees, 1 differs.',
    ],
    said: [],
    hasDrift: true,
  });
});

describe('kinds of copy', () => {
  test.for([
    "enum Status { Draft = 'draft', InReview = 'in_review', Last = 'LAST' }",
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is code to be parsed
    "export declare const enum Status { 'a-b' = 'draft', B = `in_${'review'}`, C = 'LAST' }",
    "enum Status { A = 'draft' } enum Status { B = 'in_' + 'review', C = 'LAST' }",
    "const Status = { A: 'draft', B: 'in_review', C: 'LAST' } as const;",
    "const Status = <const>{ A: 'draft', B: 'in_review', C: 'LAST' };",
    "const Status = Object.freeze({ A: 'draft', B: 'in_review', C: 'LAST' });",
    "const Status = ['draft', 'in_review', 'LAST'] as const satisfies readonly string[];",
    "const A = 'draft', B = ['in_review']; const Status = [A, ...B, 'LAST'] as const;",
    "const A = { X: 'old', Y: 'draft' }; const Status = { ...A, X: 'in_review', Z: 'LAST' } as const;",
    "const Status = [{ value: 'draft', label: 'D' }, { value: 'in_review' }, ['LAST', 'L']] as const;",
    "type Status = 'draft' | ('in_review' | `LAST`) | null | undefined;",
    "type Early = 'draft'; type Status = Early | 'in_review' | 'LAST';",
    "const Status = strEnum('Status', 'DRAFT, IN_REVIEW LAST');",
    "const Status = values.strEnum('Status', ['DRAFT', 'IN_REVIEW', 'LAST']);",
    "import { strEnum as define } from '@pyenum/enum-values'; const Status = define('Status', { A: 'draft', B: 'in_review', C: 'LAST' });",
    "declare global { namespace Api { type Status = 'draft' | 'in_review' | 'LAST' } }",
    "const A = 'other'; function f() { const A = 'draft'; const Status = [A, 'in_review', 'LAST'] as const; }",
    "@Component({}) export class Page { constructor(@Inject(A) a) {} static Status = ['draft', 'in_review', 'LAST'] as const }",
  ])('%s', async (code) => {
    expect(await verdictOn(code.replace('LAST', 'sent'))).toBe('agrees');
    expect(await verdictOn(code.replace('LAST', 'void'))).toBe(STALE);
  });

  test.for([
    ['enum Priority { LOW = 1, MEDIUM, HIGH }', 'agrees'],
    ['enum Priority { A, B, C }', 'Priority (copied.Priority) lacks 3; has 0, which Python lacks'],
    ["const Priority = intEnum('Priority', 'LOW MEDIUM HIGH');", 'agrees'],
    ["const Priority = intEnum('P', 'A B', { start: 2 });", 'Priority (copied.Priority) lacks 1'],
    ['type Priority = -1 | 1 | 2 | 3n;', 'Priority (copied.Priority) has -1, which Python lacks'],
    [
      "type Priority = 1 | 2 | '3';",
      "Priority (copied.Priority) lacks 3; has '3', which Python lacks",
    ],
    [
      'enum Perm { NONE, READ = 1 << 0, WRITE = READ * 2, ADMIN = 4, ALL = Perm.WRITE | 5 }',
      'agrees',
    ],
    ["const Perm = intFlag('Perm', 'READ WRITE ADMIN');", 'agrees'],
    ["const Perm = intFlag('Perm', 'READ WRITE');", 'Perm (copied.Perm) lacks 4'],
    ['enum Perm { A = 1, B = 2, C = 4, D = 9 }', 'Perm (copied.Perm) has 9, which Python lacks'],
    ['const Wide = { LOW: 1n, HIGH: 1n << 60n } as const;', 'agrees'],
    ['enum Wide { LOW = 1, HIGH = 2 ** 60 }', 'agrees'],
    ["type Category = 'book' | 'caf\\u00e9';", 'agrees'],
    ["type Mode = 'dark';", "Mode (copied.Mode) lacks 'light'"],
    [
      "type OrderSize = 's' | 'm' | 'l';",
      "OrderSize (copied.Order.SIZE_CHOICES) has 'm', which Python lacks",
    ],
    ["type Status = 'draft' | (string & {});", 'agrees'],
    ["type Status = 'draft' | 'x' | string;", "Status (copied.Status) has 'x', which Python lacks"],
  ])('%s', async ([code, verdict]) => expect(await verdictOn(code)).toBe(verdict));

  test('the same values under swapped names differ', async () => {
    expect(await verdictOn('enum Priority { Low = 1, High, Medium }')).toBe(
      'Priority (copied.Priority) High is 2, but 3 in Python; Medium is 3, but 2 in Python',
    );
  });

  test.for([
    "const Status = ['draft', 'sent'];",
    "const Status = { first: 'draft', show() {} } as const;",
    "const Status = { first: 'draft', colors: { a: 1 } } as const;",
    'const Status = [Other.DRAFT, Other.SENT] as const;',
    "type Status = Exclude<Other, 'draft'>;",
    'declare enum Priority { A, B }',
    'const A = B, B = A; type C = D | C; type D = C; const Status = [A, ...Status] as const;',
    'const Priority = [1n + 1, 1n / 0n, 9n ** 9999999999n] as const;',
  ])('%s is none', async (code) => expect(await verdictOn(code)).toBe('unpaired'));

  test.for([
    "import { MORE } from './b'; const Status = ['draft', 'void', ...MORE] as const;",
    "let x = 'sent'; const Status = ['draft', 'void', x] as const;",
    "type Status = 'draft' | 'void' | Imported;",
    "enum Status { A = 'draft', B = 'void', C = compute() }",
  ])('%s is not said to lack anything, with a note', async (code) => {
    const { lines, said } = await compare(code);
    expect(lines[0]).toBe("a.ts:1  Status (copied.Status)  has 'void', which Python lacks");
    expect(said).toEqual([expect.stringMatching(/^note: a.ts:1 .* subset of copied.Status\.$/)]);
  });

  test('a value cannot start a line or an escape sequence of its own', async () => {
    expect(await verdictOn("type Mode = 'dark' | 'light' | '\\x1b[2J\\n';")).toBe(
      "Mode (copied.Mode) has '\\u001b[2J\\n', which Python lacks",
    );
  });
});

describe('pairing', () => {
  test.for(['Statuses', 'STATUSES', 'StatusEnum', 'status_enums'])('%s is Status', async (name) => {
    expect(await verdictOn(`type ${name} = 'draft';`)).toMatch(/\(copied.Status\) lacks/);
  });

  test.for([
    ["type CATEGORIES = 'book';", "CATEGORIES (copied.Category) lacks 'café'"],
    ["type OrderState = 'open' | 'paid';", expect.stringContaining('(copied.Order.State) lacks')],
    ["type State = 'open' | 'paid';", 'agrees'],
    ["type State = 'shipped';", "State (copied.Order.State) lacks 'open'"],
    ["type Status = 'idle' | 'loading';", 'unpaired'],
    ["type Step = 'draft' | 'in_review' | 'sent';", 'Step (likely copied.Status) agrees'],
    ["type Step = 'draft' | 'sent';", "Step (likely copied.Status) lacks 'in_review'"],
    ["type Step = 'draft' | 'sent' | 'a' | 'b';", 'unpaired'],
    [
      "interface A { status: 'draft' | 'sent' }",
      "A.status (likely copied.Status) lacks 'in_review'",
    ],
    ['type Columns = 1 | 2 | 3;', 'unpaired'],
    ['enum Level { Low = 1, Medium, High }', 'Level (likely copied.Priority) agrees'],
    [
      "enum Mode { dark = 'D', light = 'L' }",
      expect.stringContaining('(likely copied.Mode) lacks'),
    ],
  ])('%s', async ([code, verdict]) => expect(await verdictOn(code)).toEqual(verdict));

  test('a copy of the names points to --by-name, and then agrees', async () => {
    const code = "type Priority = 'LOW' | 'MEDIUM' | 'HIGH';";
    expect(await verdictOn(code)).toMatch(/\(likely .* give --by-name copied\.Priority$/);
    expect(await verdictOn(code, { style: { byName: ['copied.Priority'] } })).toBe('agrees');
  });

  test("--name gives an enum the copy's name", async () => {
    const style = { names: new Map([['copied.Status', 'Step']]) };
    expect(await verdictOn("type Step = 'sent';", { style })).toMatch(/^Step \(copied.Status\)/);
  });

  test('a namesake in a test or a story is only likely', async () => {
    const code = "const STATUSES = ['draft'] as const;";
    const { lines, hasDrift } = await compare({ 'a.test.ts': code, 'b.stories.tsx': code });
    expect([lines.filter((line) => line.includes('(likely ')).length, hasDrift]).toEqual([
      2,
      false,
    ]);
  });

  test('a namesake of an enum that cannot be compared gets a note', async () => {
    expect((await compare("type Corners = 'origin';")).said).toEqual([
      expect.stringMatching(
        /^note: a.ts:1 {2}Corners may be a copy of copied.Corner, which cannot/,
      ),
    ]);
  });

  test('a run that pairs nothing says so', async () => {
    expect((await compare('export {};')).lines).toEqual([
      expect.stringMatching(/^No copy was paired, among 1 TypeScript file and 9 Python enums\./),
    ]);
  });
});

describe('comments', () => {
  const step = "export type Step = 'draft' | 'in_review';";
  const lacksSent = "Step (copied.Status) lacks 'sent'";

  test.for([
    [`// pyenum: copied.Status\n${step}`, lacksSent],
    [`// pyenum: copied:Status -- see models.py\n// Another comment\n\n${step}`, lacksSent],
    [`/**\n * A step.\n * pyenum: Status\n */\n${step}`, lacksSent],
    [`${step} // pyenum: copied.Status\ntype Next = 'x';`, lacksSent],
    [`// pyenum: subset of copied.Status\n${step}`, 'agrees'],
    ["// pyenum: subset of Status\ntype A = 'x';", "A (copied.Status) has 'x', which Python lacks"],
    ["// pyenum: Order.State\nconst Status = ['open', 'shipped'];", 'agrees'],
    ["interface A {\n  // pyenum: copied.Mode\n  b: 'dark';\n}", "A.b (copied.Mode) lacks 'light'"],
    ["// pyenum: ignore, as it is ours\nenum Status { A = 'draft' }", 'unpaired'],
    ["type Status = 'draft' | 'x'; // pyenum: ignore", 'unpaired'],
    [
      "const text = `\n// pyenum: ignore\n`; type Mode = 'dark';",
      "Mode (copied.Mode) lacks 'light'",
    ],
  ])('%j', async ([code, verdict]) => expect(await verdictOn(code)).toBe(verdict));

  test.for([
    "enum Mode {\n  // pyenum: ignore\n  X = 'x',\n  Y = 'y',\n  D = 'dark',\n  L = 'light' }",
    "enum Mode { X = 'x', // pyenum: ignore\n  Y = 'y', D = 'dark', L = 'light' }",
    "const Mode = {\n  X: 'x', // pyenum: ignore\n  Y: 'y', D: 'dark', L: 'light' } as const;",
    "type Mode =\n  // pyenum: ignore\n  | 'x'\n  | 'y' | 'dark' | 'light';",
    "type Mode =\n  | 'y' | 'dark' | 'light'\n  | 'x'; // pyenum: ignore",
    "type Mode = 'dark' | /* pyenum: ignore */ 'x' | 'y' | 'light';",
    "type Mode = 'dark' | 'x' /* pyenum: ignore */ | 'y' | 'light';",
    "const Mode = strEnum('Mode', [\n  // pyenum: ignore\n  'X',\n  'Y', 'DARK', 'LIGHT']);",
    "const Mode = [\n  // pyenum: ignore\n  ...IMPORTED,\n  'y', 'dark', 'light'] as const;",
    "enum Mode {\n  // pyenum: ignore\n  DARK = 'night',\n  Y = 'y', L = 'light' }",
  ])('one member is ignored in %j', async (code) => {
    for (const text of [code, code.replaceAll('\n', '\r\n')])
      expect(await verdictOn(text)).toBe("Mode (copied.Mode) has 'y', which Python lacks");
  });

  test.for([
    [`// pyenum: shop.Status\n${step}`, 'no enum of the targets. .* there is copied.Status.'],
    [`// pyenum: copied.Nothing\n${step}`, 'no enum of the targets. Mend the name'],
    [`// pyenum: State\n${step}`, 'may be copied.Invoice.State, copied.Order.State'],
    [`// pyenum: copied.Corner\n${step}`, 'cannot be compared'],
    [`// pyenum: superset of copied.Status\n${step}`, 'is not understood'],
    [`// pyenum:\n${step}`, 'is not understood'],
    [`// pyenum: copied.Status\nimport 'a';\n${step}`, 'is not above a copy'],
    ['// pyenum: ignore', 'is not above a copy'],
    [`/* pyenum: ignore */ /* pyenum: copied.Status */ ${step}`, 'second such comment on Step'],
    ["type A = 'a' | /* pyenum: copied.Status */ 'b';", 'is on one member'],
    ["const A = strEnum('A', /* pyenum: ignore */ 'B C');", 'several names in one string'],
  ])('%j is an error', async ([code, message]) => {
    const { said } = await compare(`\n${code}`);
    expect(said).toEqual([expect.stringMatching(new RegExp(`^error: a.ts:2  .*${message}`))]);
  });

  test('one that names what was passed over or skipped says so', async () => {
    const code = `// pyenum: shop.models.Kind\n${step}`;
    const passed = [{ option: 'literals', origins: ['shop.models.Kind'] }];
    expect((await compare(code, { passed })).said).toEqual([
      expect.stringMatching(/^error: .* Add --literals/),
    ]);
    const skipping = (name) => ({ findings: [{ level: 'gap', text: '', skipped: [name] }] });
    expect((await compare(code, skipping('shop.models'))).said).toEqual([
      'note: a.ts:1  Step was not compared, as shop.models.Kind was skipped.',
    ]);
    expect((await compare(code, skipping('shop.other'))).said[0]).toMatch(/^error/);
  });
});

describe('files', () => {
  const stale = "export type Mode = 'dark';";
  const placesIn = ({ lines }) => lines.slice(0, -1).map((line) => line.split('  ')[0]);
  const all = (...names) => Object.fromEntries(names.map((name) => [name, stale]));

  test('every kind of TypeScript is read, with the lines that an editor shows', async () => {
    const result = await compare({
      ...all('a.cts', 'b.mts', 'c.js', 'd.d.ts'),
      'e.tsx': `const e = <p>It's {1}</p>;\n${stale}`,
      'f.ts': `\ufeff#!/usr/bin/env node\r\n\r\n${stale}\r\n`,
      'g.vue': `<template>\n<p/></template>\n<script setup generic="T extends A<B>"\n lang="ts">\n${stale}\n</script>`,
      'h.svelte': `<script>\nlet a = <;\n</script>\n<script lang='ts'>${stale}</script>`,
    });
    expect([placesIn(result), result.said]).toEqual([
      ['a.cts:1', 'b.mts:1', 'd.d.ts:1', 'e.tsx:2', 'f.ts:3', 'g.vue:5', 'h.svelte:4'],
      [],
    ]);
  });

  test('one that does not parse is a note, and the others are compared', async () => {
    const deep = `const a = ${'['.repeat(50_000)}`;
    const result = await compare({ 'a.ts': `${stale}\nenum {`, 'b.ts': stale, 'c.ts': deep });
    expect([placesIn(result), result.said]).toEqual([
      ['b.ts:1'],
      [/^note: a.ts:2 does not parse/, /^note: c.ts:1 does not parse/].map((each) =>
        expect.stringMatching(each),
      ),
    ]);
  });

  test('generated files are skipped, unless they are named', async () => {
    const files = {
      ...all('node_modules_b/a.ts', 'x/node_modules/a.ts', '.next/a.ts', '__generated__/a.ts'),
      ...all('a.gen.ts', 'non-generated.ts'),
      'ids.ts': `/** The mode of auto-generated reports. */\n${stale}`,
      'ours.ts': `${HEADER}\n${stale}`,
      'theirs.ts': `/* eslint-disable */\n/**\n * This file was auto-generated by a tool.\n */\n${stale}`,
    };
    const result = await compare(files);
    expect([placesIn(result), result.said]).toEqual([
      ['ids.ts:2', 'node_modules_b/a.ts:1', 'non-generated.ts:1'],
      ['note: Skipped 1 generated file: theirs.ts.'],
    ]);
    const named = await compare(files, { paths: ['theirs.ts', '__generated__'] });
    expect(placesIn(named)).toEqual(['theirs.ts:5', '__generated__/a.ts:1']);
  });

  test('what git ignores is skipped, by the rules from the root of the repository down', async () => {
    const files = {
      '.gitignore': 'web/',
      'repo/.git/HEAD': '',
      'repo/.gitignore': '\ufefflib/\r\n/web/dist\r\n*.local.ts\r\n',
      'repo/web/.gitignore': '!lib/\nsrc/old.ts',
      ...all('repo/web/dist/a.ts', 'repo/web/lib/a.ts', 'repo/web/lib/a.local.ts'),
      ...all('repo/web/src/old.ts', 'repo/web/[id]/lib/a.ts', 'repo/web/src/dist/a.ts'),
    };
    expect(placesIn(await compare(files, { paths: ['repo/web'] }))).toEqual([
      'repo/web/[id]/lib/a.ts:1',
      'repo/web/lib/a.ts:1',
      'repo/web/src/dist/a.ts:1',
    ]);
    const named = await compare(files, { paths: ['repo/web/dist'] });
    expect(placesIn(named)).toEqual(['repo/web/dist/a.ts:1']);
  });

  test('a file is read once, whatever paths and links lead to it', async () => {
    function prepare({ path }) {
      symlinkSync(path('src'), path('src/circle'), 'junction');
      symlinkSync(path('src/b.ts'), path('src/a.ts'));
      symlinkSync(path('gone.ts'), path('src/broken.ts'));
      mkdirSync(path('src/folder.ts'));
    }
    const result = await compare(all('src/b.ts'), { paths: ['src', '.', 'src/b.ts'], prepare });
    expect([placesIn(result), result.said]).toEqual([['src/b.ts:1'], []]);
  });
});
