import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { loadPyodide } from 'pyodide';
import { beforeAll, describe, expect, test } from 'vitest';
import { PAGES, readPage } from '../../../harness/manual/pages.ts';
import { JUDGE, verdict } from '../harness/judge/verdict.ts';
import { complaints, described, editsOf, generated } from '../harness/pipeline.ts';
import { FIXTURES, MODULES, project } from '../harness/scratch.ts';
import { drift } from '../src/compare/drift.ts';
import { formatOf } from '../src/print/header.ts';

const STORED = join(FIXTURES, 'format-1');
const { folder, write } = project();
const node = [
  process.execPath,
  '--import',
  pathToFileURL(join(MODULES, 'tsx/dist/loader.mjs')).href,
];
const manual = readPage(PAGES.generate);
write('shop.py', /```python\n(.*?)```/s.exec(manual)[1]);
let description: Awaited<ReturnType<typeof described>>;
let serve: (request: string) => string;

const from = (prefix, options?) =>
  generated(
    description.enums.map((each) => ({ ...each, wanted: each.origin.startsWith(prefix) })),
    options,
  );
const judged = (files, modules = []) =>
  verdict({ files, serve, node, paths: ['/fixtures', '/fixtures/format-1'], modules });

beforeAll(async () => {
  const describing = described('pyodide', ['awkward', 'refused', 'stored', 'shop'], {
    paths: [FIXTURES, STORED, folder],
  });
  const python = await loadPyodide();
  python.FS.mkdirTree('/fixtures');
  python.FS.mount(python.FS.filesystems.NODEFS, { root: FIXTURES }, '/fixtures');
  python.FS.writeFile('judge.py', readFileSync(JUDGE));
  serve = python.pyimport('judge').serve;
  description = await describing;
  expect(description.findings).toEqual([]);
});

describe('Python as the judge', () => {
  test('finds every awkward enum the same, with and without --plain', () => {
    const [full, plain] = [from('awkward'), from('awkward', { plain: true })];
    expect([...full.gaps, ...plain.gaps]).toEqual([]);
    const modules = description.modules.filter((name) => name.startsWith('awkward'));
    const { enums, faults, count } = judged(
      [write('full.ts', full.text), write('plain.ts', plain.text)],
      modules,
    );
    expect(faults).toEqual([]);
    // With --plain, a member of HTTPStatus is just its number.
    expect(enums).toEqual([30, 29]);
    expect(count).toBeGreaterThan(1500);
  });

  test('notices each kind of fault', () => {
    const wrong = from('awkward')
      .text.replace('9007199254740993n', '9007199254740994n')
      .replace('NEGATIVE_ZERO: -0', 'NEGATIVE_ZERO: 0')
      .replace('YES: true', 'YES: 1')
      .replace("'19%'", "'20%'")
      .replace("aliasOf('DISC')", "aliasOf('FILM')")
      .replace('  X: 4,\n  R: 1,\n', '  R: 1,\n  X: 4,\n')
      .replace("'conform'", "'keep'")
      .replace('  addValueAlias(Coded.FIRST, 1);\n', '')
      .replace('From `awkward.names._Private`.', '');
    const { faults } = judged([write('wrong.ts', wrong)], ['awkward.names']);
    const blamed = new Set(faults.map((fault) => /(\w+)(:| is missing)/.exec(fault)[1]));
    expect([...blamed].sort()).toEqual([
      'Big',
      'Coded',
      'Conforming',
      'Kind',
      'Mixed',
      'Perm',
      'Rate',
      'Tax',
      '_Private',
    ]);
  });
});

describe('the file', () => {
  test('passes tsc --strict and Biome, and has exact types', () => {
    const user = `
      import * as full from './full.js';
      import * as plain from './plain.js';
      type Is<A, B> = [A, B] extends [B, A] ? true : false;
      export const checks: [
        Is<full.KindValue, 'book' | 'disc' | 'film'>,
        Is<full.Kind['name'], 'BOOK' | 'DISC' | 'FILM'>,
        Is<typeof full.Big.HUGE.value, 9223372036854775808n>,
        Is<typeof full.Mixed.PLACE.value.y, number | null>,
        Is<typeof full.Codes.OK.value, 200>,
        Is<plain.Kind, 'book' | 'disc' | 'film'>,
        Is<plain.Perm, number>,
      ] = [true, true, true, true, true, true, true];
      export const label = (tax: plain.Tax): string => plain.TaxLabels[tax];
      export const labels: string[] = [...full.Text].map((each) => each.label);`;
    const files = [
      write('full.ts', from('awkward').text),
      write('plain.ts', from('awkward', { plain: true }).text),
      write('user.ts', user),
    ];
    expect(complaints(files)).toBe('');
  });

  test('is what a person would write', () => {
    expect(from('awkward').text).toContain(`
/** What a thing is. From \`awkward.values.Kind\`. */
export const Kind = /* @__PURE__ */ StrEnum('Kind', {
  /** Has pages */
  BOOK: 'book',
  /**
   * Has tracks,
   * and a sleeve
   */
  DISC: 'disc',
  /** Has scenes. */
  FILM: 'film',
  RECORD: /* @__PURE__ */ aliasOf('DISC'),
});
export type Kind = MemberOf<typeof Kind>;
export type KindValue = ValueOf<typeof Kind>;
`);
  });

  test('is what the manual shows', () => {
    expect(manual).toContain(from('shop', { values: true }).text);
  });

  test('gives classes that share a name their own comments and exports', () => {
    const { text, notes } = from('awkward.names');
    expect(text).toMatch(/const OrderStatus = .*\n.*Not paid/);
    expect(text).toMatch(/const InvoiceStatus = .*\n.*Not sent/);
    expect(notes).toEqual(
      expect.arrayContaining([
        "awkward.names.Order.Status is exported as OrderStatus, since 'Status' is shared with another export.",
        "awkward.names.Map is exported as NamesMap, since 'Map' is taken in TypeScript.",
        'FieldValue_ is so called because a class is called FieldValue.',
      ]),
    );
  });

  test('comes with a report of all that it leaves out', () => {
    expect(from('awkward.values.Planet').notes).toEqual([
      'awkward.values.Planet: not translated: orbit, __str__, _missing_, token (of the type object), other (refers back to the enum), match (a name that it cannot have here).',
    ]);
    expect(from('awkward.flags.Mode', { plain: true }).notes).toEqual([
      expect.stringContaining('has bits that | and & lose'),
    ]);
  });

  test('does not depend on the order in which Python found the enums', () => {
    const wanted = description.enums.filter(({ origin }) => !origin.startsWith('refused'));
    expect(generated([...wanted].reverse())).toEqual(generated(wanted));
  });

  test('lets a bundler drop every other enum, of whatever form', () => {
    for (const plain of [false, true]) {
      write('bundled.ts', from('awkward', { plain }).text);
      const stdin = {
        contents: "export { InLooseFolder } from './bundled.ts';",
        resolveDir: folder,
      };
      const [{ text }] = buildSync({
        stdin,
        bundle: true,
        format: 'esm',
        write: false,
      }).outputFiles;
      const own = text.slice(
        text.indexOf('// ', text.lastIndexOf('\n// ', text.indexOf('bundled.ts'))),
      );
      expect(own.match(/^(var \w+|\S.*\(.*)/gm).map((line) => line.split(' =')[0])).toEqual([
        'var InLooseFolder',
      ]);
    }
  });

  test.for([false, true])('has drifted after an edit to any literal (plain: %s)', (plain) => {
    const { text } = from('stored', { plain });
    const edits = editsOf(text);
    expect(edits.length).toBeGreaterThan(15);
    for (const [found, edited] of edits) expect(drift(edited, text), found).not.toEqual([]);
  });
});

test('an enum with no counterpart is refused, with the member and the remedy', () => {
  const reasons = from('refused').gaps.map((text) =>
    /^refused\.(\w+) has no counterpart: (.*)\. Skip it with --exclude refused\.\1\.$/
      .exec(text)
      .slice(1),
  );
  expect(Object.fromEntries(reasons)).toEqual({
    Bytes: 'the value of DEEP is of the type bytes',
    Classes: 'the value of TEXT is the class str',
    Cycle: 'the value of LOOP is a value that holds itself',
    Dependent: 'the value of ON is a member of refused.Sentinels, which cannot be carried over',
    Negative: expect.stringContaining('B is -2'),
    NoBits: 'NOTHING is a flag whose value is no integer',
    Overridden: expect.stringContaining('the class overrides `value`'),
    Reserved: expect.stringContaining("no member can be called 'prototype'"),
    Sentinels: 'the value of MISSING is of the type object',
    Surrogates: 'the values of JOINED and APART differ in Python, but are equal here',
    TupleAndList: 'the values of TUPLE and LIST differ in Python, but are equal here',
    TwoNans: 'the values of FIRST and SECOND differ in Python, but are equal here',
  });
  const plain = from('refused', { plain: true }).text;
  expect(plain).toContain('prototype: 1');
  expect(plain).toContain('B: -2');
});

test('files of format 1 still have no drift, and still hold what Python does', () => {
  const files = ['enums', 'plain'].map((name) => {
    const text = readFileSync(join(STORED, `${name}.txt`), 'utf8').replaceAll('\r\n', '\n');
    expect([formatOf(text), drift(text, from('stored', { plain: name === 'plain' }).text)]).toEqual(
      [1, []],
    );
    return write(`stored-${name}.ts`, text);
  });
  expect(judged(files, ['stored'])).toMatchObject({ enums: [5, 5], faults: [] });
});
