// What --choices, --by-name and --fields write. The command's own part is tried in compat/.

import { join } from 'node:path';
import { choices } from '@pyenum/enum-core';
import { labelOf } from '@pyenum/enum-values';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { described, editsOf, generated, load } from '../harness/pipeline.ts';
import { FIXTURES, PACKAGE } from '../harness/scratch.ts';
import { drift } from '../src/compare/drift.ts';

let enums: Awaited<ReturnType<typeof described>>['enums'];

beforeAll(async () => {
  const targets = ['chosen', 'chosen.models:get_length_choices', 'chosen.models:years'];
  const options = { paths: [join(FIXTURES, 'format-1-choices')], choices: true, literals: true };
  const description = await described('pyodide', targets, options);
  expect(description.findings).toEqual([]);
  enums = description.enums;
});

const only = (pattern, options?) =>
  generated(
    enums.map((each) => ({ ...each, wanted: pattern.test(each.origin) })),
    options,
  );
const labelsOf = (type) => Object.values(type).map((value) => labelOf(type, value));

describe('--choices', () => {
  const lists = (options?) => only(/CHOICES|KINDS|HEADERS/, { values: true, ...options });

  test('takes each list where it is defined, and names members by its constants', () => {
    expect(load(lists())).toEqual({
      Priority: { LOW: 1, HIGH: 2 },
      Urgency: { HIGH: 2 },
      Format: { CSV: 'csv', _3D: '3d' },
      Level: { BELOW: -1, GROUND: 0 },
      // Neither takes the other's constants, or MAX_TRIES, though the numbers are the same.
      OrderStatus: { NEW: 0, PAID: 1, LOST: 2 },
      OrderSource: { WEB: 0, PHONE: 1 },
      OrderSize: { SIZE_SMALL: 1, M: 2 },
      OrderKinds: { B: 'b' },
      SiteStatus: { PLANNED: 'plan', ACTIVE: 'on' },
      WiderStatus: { PLANNED: 'plan', ACTIVE: 'on', OFF: 'off' },
      TaskStatus: { D: 'd' },
    });
    expect(labelsOf(load(lists()).OrderStatus)).toEqual(['Just made', 'Settled', 'Lost']);
  });

  test("keeps the class's docstring and the constants' comments", () => {
    expect(lists().text).toMatch(/How far a site is\. From .*\n.*\n {2}\/\*\* Not built yet /);
  });

  test('names what it leaves out', () => {
    expect(lists().notes).toEqual([
      expect.stringMatching(/^--choices leaves out .*: \S+NO_CHOICES, \S+ODD_CHOICES\.$/),
      expect.stringMatching(/^--fields would add .* of 3 lists of choices: \S+LEVEL_CHOICES, /),
    ]);
  });

  test('renames no class', () => {
    const { TaskStatus, ModelsTaskStatus } = load(only(/\.(Task|Job)\./, { values: true }));
    expect([TaskStatus, ModelsTaskStatus]).toEqual([{ DONE: 'd' }, { D: 'd' }]);
  });

  test('gives object enums the further items of a row as attributes', () => {
    const { SiteStatus, Level } = load(only(/SiteStatus|LEVEL/));
    expect([SiteStatus.PLANNED.extra, SiteStatus.PLANNED.group]).toEqual(['cyan', 'Early']);
    expect(Level(-1).weight).toBe(0.5);
  });
});

test('a function is called for its choices', () => {
  const output = only(/get_length|years/, { values: true });
  const { Length, Years } = load(output);
  expect(output.text).toContain("intEnum('Length'");
  expect([Length, labelsOf(Length)]).toEqual([{ _30_CM: 30 }, ['30 cm']]);
  expect(Years).toEqual({ IN_2030: 2030, IN_2031: 2031 });
});

test.for([undefined, 'pascal'])('a made-up name is never a label (case: %s)', (memberCase) => {
  // Pascal case would give the two names of five minutes and five months one spelling.
  const [pattern, labels] = memberCase
    ? [/Offset/, ['0', '-1']]
    : [/Offset|Period/, ['0', '-1', '5m', '5M', '1h', 'Auto']];
  const exported = (form) => Object.values(load(only(pattern, { ...form, memberCase })));
  expect(exported({ values: true }).flatMap(labelsOf)).toEqual(labels);
  expect(exported({}).flatMap((type) => choices(type).map(({ label }) => label))).toEqual(labels);
  expect(only(pattern, { plain: true }).text).not.toContain('Labels');
});

test('a note tells of text that only Django sends, if it is written', () => {
  const told = (options) =>
    only(/Wait|Bell/, options).notes.flatMap(
      (text) => /\.(\w+): a duration .* in its (\w+) .* FastAPI/.exec(text)?.slice(1) ?? [],
    );
  expect(told({ values: true })).toEqual(['Wait', 'values']);
  expect(told({ values: true, fields: true })).toEqual(['Bell', 'ends', 'Wait', 'values']);
  expect(told({})).toEqual(['Bell', 'ends', 'Wait', 'values']);
});

describe('--by-name', () => {
  const byName = ['*.Theme', 'chosen.models:Perm', '*_CHOICES'];

  test('gives members their names for values, whatever the values were', () => {
    const { Theme, Priority } = load(only(/Theme|PRIORITY/, { values: true, byName }));
    expect(Theme).toEqual({ DARK: 'DARK', LIGHT: 'LIGHT', NIGHT: 'DARK' });
    expect(labelOf(Theme, 'DARK')).toBe('dark');
    expect(Priority).toEqual({ LOW: 1, HIGH: 2 });
    expect(JSON.stringify(load(only(/Theme/, { byName })).Theme('LIGHT'))).toBe('"LIGHT"');
  });

  test("keeps Python's names as the values in another case", () => {
    const { Theme } = load(only(/Theme/, { plain: true, byName, memberCase: 'pascal' }));
    expect(Theme).toEqual({ Dark: 'DARK', Light: 'LIGHT', Night: 'DARK' });
  });

  test('makes up no name for a combination of flags', () => {
    const output = only(/Perm/, { values: true, fields: true, byName });
    expect(load(output)).toEqual({ Perm: { READ: 'READ', WRITE: 'WRITE' } });
    expect(output.notes).toEqual([
      expect.stringContaining('by name it is no flag'),
      expect.stringContaining('implies (a combination of chosen.models.Perm, which has no name'),
    ]);
  });

  test('is suggested for the enums of GraphQL', () => {
    const job = enums.find(({ origin }) => origin.endsWith('Job.Status'));
    const notes = (options?) => generated([{ ...job, traits: ['graphql'] }], options).notes;
    expect(notes()).toEqual([expect.stringContaining('give --by-name chosen.models.Job.Status.')]);
    expect(notes({ byName: ['chosen.models.Job.Status'] })).toEqual([]);
  });
});

describe('--fields', () => {
  const options = { values: true, fields: true, byName: ['*.Theme'] };

  test.for([{}, { values: false, plain: true }])('writes a table by value: %j', (form) => {
    const output = only(/Stage|Theme|SiteStatus/, { ...options, ...form });
    const { StageFields, ThemeFields, SiteStatusFields } = load(output);
    expect(Object.entries(StageFields)).toEqual([
      ['open', { color: '#0f0', is_final: false, size: new Set([1]) }],
      ['__proto__', { color: "'*/ \u0024{x}\n</script>", is_final: true, size: new Set([1]) }],
    ]);
    expect(ThemeFields).toEqual({ DARK: { opposite: 'LIGHT' }, LIGHT: { opposite: 'DARK' } });
    expect(SiteStatusFields).toStrictEqual({
      plan: { group: 'Early', extra: 'cyan', extra2: null },
      on: { group: undefined, extra: 'green', extra2: undefined },
    });
    expect(output.notes).toEqual([
      'chosen.models.Stage: not translated: token (the class object).',
    ]);
  });

  test('lets a bundler drop the table', () => {
    const contents = `${only(/Stage/, options).text.replaceAll('export ', '')}\nconsole.log(Stage);`;
    const stdin = { contents, loader: 'ts', resolveDir: PACKAGE };
    const [{ text }] = buildSync({ stdin, bundle: true, write: false }).outputFiles;
    expect([text.includes('HOSTILE'), text.includes('is_final')]).toEqual([true, false]);
  });

  test('keeps enums apart that differ in a field', () => {
    const stage = enums.find(({ name }) => name === 'Stage');
    const twin = JSON.parse(JSON.stringify({ ...stage, id: -1, origin: 'z' }).replace('#0f0', ''));
    const names = { [stage.origin]: 'One', z: 'One' };
    expect(generated([stage, twin], { ...options, names }).errors).toEqual([
      expect.stringContaining('differ in the field color'),
    ]);
  });

  test('says which field has drifted', () => {
    const { text } = only(/Stage/, options);
    expect(drift(text.replace('#0f0', 'red'), text)).toMatchObject([
      { subject: 'Stage.OPEN', detail: "color was 'red', and is '#0f0'", breaks: false },
    ]);
  });

  test('has drifted after an edit to any literal', () => {
    const { text } = only(/Stage|Theme|SiteStatus|LEVEL|Offset/, options);
    const edits = editsOf(text);
    expect(edits.length).toBeGreaterThan(40);
    for (const [found, edited] of edits) expect(drift(edited, text), found).not.toEqual([]);
  });
});
