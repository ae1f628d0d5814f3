// The command with --no-import on a machine that has only Node: each run starts pyodide.

import { setTimeout } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { project } from '../../packages/from-python/harness/scratch.ts';

const SHOP = {
  'shop/__init__.py': 'import celery\n',
  'shop/codes.json': '{ "A": 1 }',
  'shop/models.py': `
import enum, json, pathlib
from typing import Literal
from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _
from reports import Report
from texts import DRAFT

class Order(models.Model):
    SIZES = [("s", _("Small"))]
    size = models.CharField(choices=SIZES, max_length=settings.LONGEST)
    class Status(models.TextChoices):
        DRAFT = "draft", DRAFT

class Sales(Report):
    title = "Sales"

Code = enum.Enum("Code", json.loads(pathlib.Path(__file__).with_name("codes.json").read_text()))
Side = Literal["buy", "sell"]
Sides = list[Side]
type Mode = Side | Literal["hold"]
`,
  'texts.py': 'from django.utils.translation import gettext_lazy\nDRAFT = gettext_lazy("Not sent")',
};
const SETTINGS = {
  'package.json': JSON.stringify({
    pyenum: { targets: ['shop'], noImport: true, python: 'pyodide', out: 'enums.ts' },
  }),
};

describe.concurrent('on an application with no library installed', { timeout: 120_000 }, () => {
  test('writes enums, aliases and lists, and finds drift', async () => {
    const { run, read, write } = project({ ...SHOP, ...SETTINGS });
    const args = ['shop', 'shop.models:Order.SIZES', '--values', '--literals'];
    const { code, stderr } = await run(args);
    expect([code, stderr]).toEqual([0, expect.stringContaining('Wrote 5 enums')]);
    expect(stderr).toMatch(/note: Taken for no enum.*: shop\.models\.Sales\./);
    for (const part of ["DRAFT: 'Not sent'", "'Small'", "SELL: 'sell'", "HOLD: 'hold'", 'A: 1']) {
      expect(read('enums.ts')).toContain(part);
    }
    write('texts.py', 'DRAFT = "Unsent"');
    expect(await run([...args, '--check'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('Unsent'),
    });
  });

  test('names each enum that it cannot work out, and goes on only if told to', async () => {
    const { run, read } = project({
      ...SHOP,
      ...SETTINGS,
      'enums.ts': '',
      'shop/broken.py': 'class Kind(Enum',
      'shop/limits.py': `
import enum
from django.conf import settings
class Limit(enum.Enum):
    MOST = settings.MOST
LIMITS = [(settings.MOST, "Most")]`,
    });
    const args = ['shop', 'shop.limits:LIMITS'];
    const { code, stderr } = await run(args);
    expect([code, read('enums.ts')]).toEqual([2, '']);
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringMatching(/shop\.broken .*cannot parse shop.broken\.py:1 .*too old.*--python/),
      expect.stringMatching(
        /limits\.Limit, shop\.limits\.LIMITS need the Django setting MOST .*py:5/,
      ),
      expect.stringContaining('--keep-going would only warn'),
    ]);
    expect(await run([...args, '--keep-going'])).toMatchObject({ code: 0 });
    expect(read('enums.ts')).toContain('Not sent');
  });

  test('--watch follows a data file that an enum is made from', async () => {
    const { start, read, write } = project({ ...SHOP, ...SETTINGS });
    const { child, printed, ended } = start(['--watch']);
    const patience = { timeout: 55_000, interval: 100 };
    try {
      await vi.waitFor(() => expect(printed.stderr).toContain('Watching'), patience);
      // The file is watched from a moment after the run that read it.
      await setTimeout(1000);
      write('shop/codes.json', '{ "ADDED": 1 }');
      await vi.waitFor(() => expect(read('enums.ts')).toContain('ADDED'), patience);
    } finally {
      child.kill();
      await ended;
    }
  });
});
