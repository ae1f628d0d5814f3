// --choices, --by-name and --fields, as the command takes them.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { PAGES, readPage } from '../../harness/manual/pages.ts';
import { complaints } from '../../packages/from-python/harness/pipeline.ts';
import { enumModule, FIXTURES, project } from '../../packages/from-python/harness/scratch.ts';
import { python, VERSIONS } from './interpreters.ts';

const CHOSEN = join(FIXTURES, 'format-1-choices');
const ALL = [
  ...['chosen', 'chosen.models:get_length_choices', 'chosen.models:years', '--path', CHOSEN],
  ...['--choices', '--literals', '--by-name', '*.Theme'],
];
const FORMS = { values: ['--values', '--fields'], plain: ['--plain', '--fields'], objects: [] };

const SHOP = `
from typing import Literal
from django.db import models
from django.utils.translation import gettext_lazy as _
Mode = Literal["a"]
class Order(models.Model):
    PLANNED = "p"
    STATES = [(PLANNED, _("Planned"), "cyan")]
    SIZE_CHOICES = [(1, _("{n} inch").format(n=1))]
    size = models.IntegerField(choices=SIZE_CHOICES)
${enumModule('Theme', 'DARK = 1')}`;

describe.for([[], ['--no-import']])('%s', (mode) => {
  function withPython(files, version?) {
    const made = project(files);
    const always = [...mode, '--python', python(version)];
    return { ...made, always, generate: (args) => made.run([...args, ...always]) };
  }

  test.for(VERSIONS)('stored files have no drift on Python %s', async (version) => {
    const { generate, write } = withPython({}, version);
    for (const [form, options] of Object.entries(FORMS)) {
      write('enums.ts', readFileSync(join(CHOSEN, `${form}.txt`), 'utf8'));
      const { code, stdout, stderr } = await generate([
        ...ALL,
        ...options,
        ...['--out', 'enums.ts', '--check'],
      ]);
      expect(code, stdout + stderr).toBe(0);
    }
  });

  test.for(['values', 'plain', 'objects'])('a released file of lists passes: %s', async (form) => {
    const stored = (name) => readFileSync(join(FIXTURES, 'format-1-lists', name), 'utf8');
    const files = { 'named.py': stored('named.py'), 'enums.ts': stored(`${form}.txt`) };
    const { generate, read, write } = withPython(files);
    const args = [
      ...['named', 'named:PRIORITY_CHOICES', 'named:Order.STATUS_CHOICES', '--literals'],
      ...['--out', 'enums.ts', ...(form === 'objects' ? [] : [`--${form}`])],
    ];
    const { code, stderr } = await generate([...args, '--check']);
    expect([code, /left out, in .*Offset.*Period/.test(stderr)]).toEqual([0, form !== 'plain']);
    write('named.py', files['named.py'].replace('At once', 'Now'));
    expect(await generate([...args, '--check'])).toMatchObject({ code: 1 });
    await generate(args);
    expect(read('enums.ts').split("'1h'").length - 1).toBe(form === 'plain' ? 1 : 2);
  });

  test.for([[PAGES.generatedChoices, '--choices'], [PAGES.generatedFile]])(
    '%s shows what is written',
    async ([page, ...args]) => {
      const block = (language) => readPage(page).split(`\`\`\`${language}\n`)[1].split('```')[0];
      const { generate } = withPython({ 'shop.py': block('python') });
      const { stdout } = await generate(['shop.py', '--values', '--fields', ...args]);
      expect(stdout).toContain(block('ts'));
    },
  );

  test('one line says how much was passed over', async () => {
    const { generate } = withPython({
      'shop/models.py': SHOP,
      'shop/forms.py': 'from .models import Mode, Order\nA_CHOICES = B_CHOICES = [(1, "One")]',
    });
    const told = async (...args) =>
      (await generate(['shop', ...args])).stderr.match(/Passed over.*/g);
    expect(await told()).toEqual([
      'Passed over 3 lists of choices, which --choices takes, and 1 Literal alias, which --literals takes.',
    ]);
    expect(await told('shop.forms:A_CHOICES', '--literals', '--exclude', '*.B_*')).toEqual([
      'Passed over 1 list of choices, which --choices takes.',
    ]);
    expect(await told('--choices', '--literals')).toBe(null);
  });

  test('a list with longer rows, and a class that holds a list, can be targets', async () => {
    const { generate } = withPython({ 'shop.py': SHOP });
    const { stdout } = await generate(['shop:Order.STATES', '--values', '--fields']);
    expect(stdout).toContain("STATESFields = {\n  p: { extra: 'cyan' },");
    expect((await generate(['shop:Order'])).stderr).toContain('--choices');
    expect((await generate(['shop:Order', '--choices', '--plain'])).stdout).toContain(
      "OrderSizeLabels = {\n  1: '1 inch',",
    );
  });

  test.for([
    ['--choices', '--choices matches no list of choices. There are no choices in shop.NO_CHOICES.'],
    [
      '--by-name Theme',
      '--by-name Theme matches no enum. Give the dotted name under which it is defined: there is shop.Theme.',
    ],
    ['--by-name shop.Them --keep-going gone', '--by-name shop.Them matches no enum. Mend it'],
    ['--by-name *.ROWS shop:ROWS', 'shop.ROWS is a list, whose members have no names in Python'],
    ['--fields --values', '--fields matches nothing'],
    ['--fields', '--fields needs --values or --plain'],
    ['shop:needy', 'TypeError'],
    ['shop:nothing', 'shop:nothing is not an enum'],
  ])('%s is an error', async ([args, text]) => {
    const { generate } = withPython({
      'shop.py': `NO_CHOICES = []\nROWS = [(1, "A")]\ndef needy(a): ...\ndef nothing(): ...\n${enumModule('Theme')}`,
      'gone.py': enumModule('Gone', 'A = 1 / 0'),
    });
    const { code, stdout, stderr } = await generate(['shop', ...args.split(' ')]);
    expect([code, stdout, stderr]).toEqual([2, '', expect.stringContaining(text)]);
  });

  test('an option need not match what was skipped, or other targets than its own', async () => {
    const pyenum = { targets: ['shop'], choices: true, byName: 'x', fields: true, values: true };
    const { generate } = withPython({
      'package.json': JSON.stringify({ pyenum }),
      'other.py': enumModule('Other'),
      'gone.py': enumModule('Gone', 'A = 1 / 0'),
    });
    expect(
      await generate(['other', 'gone', '--keep-going', '--by-name', 'gone.Gone']),
    ).toMatchObject({ code: 0, stderr: expect.stringContaining('note: --by-name gone.Gone') });
  });

  test('package.json, --watch and --check follow an edit', async () => {
    const pyenum = { targets: ['shop'], out: 'enums.ts', values: true };
    const { start, generate, always, read, write } = withPython({
      'package.json': JSON.stringify({
        pyenum: { ...pyenum, choices: true, byName: ['*.Theme'], fields: true },
      }),
      'shop.py': `${enumModule('Theme', 'DARK = 1')}from colors import COLOR\nSTATE_CHOICES = [(1, "On", COLOR)]`,
      'colors.py': 'COLOR = "cyan"',
    });
    const { child, printed, ended } = start(['--watch', ...always]);
    onTestFinished(() => void child.kill());
    const soon = (check) => vi.waitFor(check, { timeout: 120_000, interval: 50 });
    await soon(() => expect(printed.stderr).toContain('Watching'));
    expect(read('enums.ts')).toMatch(/extra: 'cyan'.*DARK: 'DARK'/s);
    write('colors.py', 'COLOR = "red"');
    await soon(() => expect(read('enums.ts')).toContain("extra: 'red'"));
    child.kill();
    await ended;
    write('colors.py', 'COLOR = "blue"');
    expect(await generate(['--check'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("State.ON: extra was 'red', and is 'blue'"),
    });
  });
});

test('a list that another module passes as choices is taken', async () => {
  const { run } = project({
    'shop/constants.py': 'KINDS = [("a", "A")]\nHEADERS = [("b", "B")]',
    'shop/forms.py':
      'from . import constants\ndict(choices=constants.KINDS, base_choices=constants.HEADERS)',
  });
  const { stdout } = await run(['shop', '--choices', '--values', '--python', python()]);
  expect(stdout.match(/const \w+/g)).toEqual(['const Kinds']);
});

test('with --no-import, each list that needs something absent is named', async () => {
  const { run } = project({
    'shop.py': `
import library
from django.conf import settings
WHOLE_CHOICES = library.choices()
LABEL_CHOICES = [(1, library.LABEL)]
GROUP_CHOICES = [("Group", [(1, "One", library.COLOR)])]
GROWN_CHOICES = [(1, "One")]
library.extend(GROWN_CHOICES)
SOUND_CHOICES = [(1, "One")]
class Meta(type):
    def __new__(cls, name, bases, body):
        body["CHOICES"].extend(settings.MORE)
        return super().__new__(cls, name, bases, body)
class Site(metaclass=Meta):
    CHOICES = [(1, "One")]
def sizes():
    return [(each, each) for each in library.SIZES]
${enumModule('Theme')}`,
  });
  const args = ['--no-import', '--keep-going', '--plain', '--python', python()];
  const targets = ['shop', 'shop:sizes', '--choices'];
  const { stdout, stderr } = await run([...targets, ...args]);
  expect(stdout.match(/From .*`/g)).toEqual(['From `shop.SOUND_CHOICES`', 'From `shop.Theme`']);
  const warnings = stderr.match(/^warning: .*? needs? /gm).join();
  for (const name of ['WHOLE_', 'LABEL_', 'GROUP_', 'GROWN_', 'Site.'])
    expect(warnings).toContain(`shop.${name}CHOICES`);
  expect(warnings).toContain('shop.sizes');
  expect(
    (await run([...targets, ...args, '--assume', 'settings.MORE=[[2, "Two"]]'])).stdout,
  ).toContain('Site = {\n  ONE: 1,\n  TWO: 2,\n}');
  expect((await run(['shop', ...args])).stderr).toContain('Passed over 6 lists');
});

test('the stored files pass tsc --strict and Biome, and their fields have exact types', () => {
  const { write } = project();
  const user = `
    import { type Level, LevelFields, type Stage, StageFields, type Theme } from './values.js';
    type Is<A, B> = [A, B] extends [B, A] ? true : false;
    export const isFinal = (stage: Stage): boolean => StageFields[stage].is_final;
    export const weight = (level: Level): 0.5 | 1 => LevelFields[level].weight;
    export const byName: Is<Theme, 'DARK' | 'LIGHT'> = true;`;
  const files = Object.keys(FORMS).map((form) =>
    write(`${form}.ts`, readFileSync(join(CHOSEN, `${form}.txt`), 'utf8')),
  );
  expect(complaints([...files, write('user.ts', user)])).toBe('');
});
