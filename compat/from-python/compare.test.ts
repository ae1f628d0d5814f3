// `--compare` as a command: its exit codes, and how it goes with the other options.

import { existsSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { enumModule, project } from '../../packages/from-python/harness/scratch.ts';
import { python } from './interpreters.ts';

const MODELS = `
from typing import Literal
from django.db import models

class Status(models.TextChoices):
    DRAFT = "d"
    SENT = "s"

SIZE_CHOICES = [(1, "Small"), (2, "Large")]
Mode = Literal["dark", "light"]
`;
const STALE = "export type Status = 'd';";
const RIGHT = "export type Status = 'd' | 's';";
const DIFFERS = "src/a.ts:1  Status (shop.Status)  lacks 's'\n1 copy: 0 agree, 1 differs.\n";
const AGREES = '1 copy: 1 agrees, 0 differ.\n';

function application(files) {
  const made = project({ 'shop.py': MODELS, ...files });
  const command = (line, options?) =>
    made.run([...line.split(' ').filter(Boolean), '--python', python()], options);
  return { ...made, command };
}

describe.for(['', '--no-import'])('shop %s', (mode) => {
  test('exits with 1 if a copy differs, 0 once it is mended, and 2 for a wrong comment', async () => {
    const { command, write, read } = application({ 'src/a.ts': STALE });
    const line = `shop ${mode} --compare src`;
    expect(await command(line)).toMatchObject({ code: 1, stdout: DIFFERS });
    expect(read('src/a.ts')).toBe(STALE);
    write('src/a.ts', RIGHT);
    expect(await command(`${line} --check`)).toMatchObject({ code: 0, stdout: AGREES });
    write('src/a.ts', `// pyenum: shop.State\n${RIGHT}`);
    expect(await command(line)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/^error: src.a.ts:1 .* shop.Status\.\n.*Nothing was compared/),
    });
  });

  test('takes lists and aliases with --choices and --literals, and names with --by-name', async () => {
    const { command } = application({
      'src/a.ts': "type Size = 1;\ntype Mode = 'dark';",
      'graph/b.ts': "type Status = 'DRAFT';",
    });
    const line = `shop ${mode} --compare src --compare graph`;
    expect(await command(line)).toEqual({
      code: 0,
      stdout: expect.stringMatching(/^No copy was paired/),
      stderr: expect.stringMatching(/Passed over 1 list .* --choices .* --literals/),
    });
    const { code, stdout } = await command(`${line} --choices --literals --by-name *.Status`);
    expect([code, ...stdout.split('\n')]).toEqual([
      1,
      'src/a.ts:1  Size (shop.SIZE_CHOICES)  lacks 2',
      "src/a.ts:2  Mode (shop.Mode)  lacks 'light'",
      "graph/b.ts:1  Status (shop.Status)  lacks 'SENT'",
      '3 copies: 0 agree, 3 differ.',
      '',
    ]);
    expect(await command(`${line} --by-name shop.Typo --name shop.Slip=A`)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/--name shop.Slip matches no .*\n.* shop.Typo matches no enum/),
    });
  });
});

test('a module that cannot be read stops the run, unless it is told to keep going', async () => {
  const { command } = application({
    'broken.py': `import absent\n${enumModule('Kind')}`,
    'src/a.ts': `${STALE}\n// pyenum: broken.Kind\ntype Sort = 1;`,
  });
  expect(await command('shop broken --compare src')).toMatchObject({ code: 2, stdout: '' });
  expect(await command('shop broken --compare src --keep-going')).toEqual({
    code: 1,
    stdout: DIFFERS,
    stderr: expect.stringContaining('Sort was not compared, as broken.Kind was skipped'),
  });
});

test('an enum that could not be written does not stop a comparison', async () => {
  const files = { 'marks.py': enumModule('Marks', 'END = object()'), 'src/a.ts': RIGHT };
  const result = await application(files).command('shop marks --compare src');
  expect(result).toMatchObject({ code: 0, stdout: AGREES });
});

test('package.json may ask to write and to compare, and the command line chooses one', async () => {
  const pyenum = { targets: ['shop'], plain: true, out: 'src/enums.ts', compare: ['src'] };
  const { command, write, read, path } = application({
    'package.json': JSON.stringify({ pyenum }),
    'src/a.ts': STALE,
  });
  expect(await command('--compare src')).toMatchObject({ code: 1, stdout: DIFFERS });
  expect(await command('--out -')).toMatchObject({
    code: 0,
    stdout: expect.not.stringContaining('1 copy'),
  });
  write('src/b.ts', `// pyenum: shop.Typo\n${RIGHT}`);
  expect(await command('')).toMatchObject({ code: 2 });
  expect(existsSync(path('src/enums.ts'))).toBe(false);

  write('src/b.ts', '');
  expect(await command('')).toMatchObject({ code: 1, stdout: DIFFERS });
  expect(await command('--check')).toMatchObject({ code: 1, stdout: DIFFERS });
  write('src/a.ts', RIGHT);
  expect(await command('--check', { cwd: 'src' })).toMatchObject({ code: 0, stdout: AGREES });
  write('src/enums.ts', read('src/enums.ts').replace("'s'", "'x'"));
  expect(await command('--check --compare src')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/has drifted from Python.*\n1 copy: 1 agrees/),
  });
});

test('--watch follows both sides, and runs Python only when Python has changed', async () => {
  const counting = (body) => `open("runs", "a").write("x")\n${enumModule('Status', body)}`;
  const { start, write, read } = project({ 'api/shop.py': counting('A = "d"'), 'src/a.ts': STALE });
  const args = ['shop', '--compare', '../src', '--watch', '--python', python()];
  const { child, printed } = start(args, { cwd: 'api' });
  onTestFinished(() => void child.kill());
  const endsWith = (text) =>
    vi.waitFor(() => expect(printed.stdout.slice(-text.length)).toBe(text), { timeout: 60_000 });
  await endsWith(AGREES);
  write('src/new/b.ts', RIGHT);
  await endsWith("has 's', which Python lacks\n2 copies: 1 agrees, 1 differs.\n");
  expect(read('api/runs')).toBe('x');
  write('api/shop.py', counting('A = "d"\nB = "s"'));
  await endsWith("lacks 's'\n2 copies: 1 agrees, 1 differs.\n");
  expect(read('api/runs')).toBe('xx');
});
