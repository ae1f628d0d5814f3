// What a run makes of the file that an earlier one wrote.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { enumModule, FIXTURES, project } from '../../packages/from-python/harness/scratch.ts';
import { python } from './interpreters.ts';

function withPython(files) {
  const made = project(files);
  const generate = (args, options?) =>
    made.run([...args, '--out', 'enums.ts', '--python', python()], options);
  return { ...made, generate };
}

/** The `--name`s that an error gives first. */
const remedyIn = (stderr) => /with ((?:--name [\w.]+=\w+ ?)+)/.exec(stderr)[1].split(' ');

test('a class that would take an export over is refused, until --name settles it', async () => {
  const nested = (name) => `class ${name}:\n    class Status(enum.Enum):\n        A = '${name}'\n`;
  const shop = `import enum\n${nested('Order')}${nested('Invoice')}`;
  const { generate, read, write } = withPython({ 'shop.py': shop });
  await generate(['shop']);
  const old = read('enums.ts');
  write('shop.py', shop + enumModule('OrderStatus'));
  expect(await generate(['shop', '--check'])).toMatchObject({ code: 2 });
  const { code, stderr } = await generate(['shop']);
  expect([code, read('enums.ts')]).toEqual([2, old]);
  expect(await generate(['shop', ...remedyIn(stderr), '--check'])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^added +ShopOrderStatus: .*\n.* 1 change\./),
  });
});

test('a module that fails renames no export, and its enums are skipped, not removed', async () => {
  const { generate, read, write } = withPython({
    'shop/a.py': enumModule('Status'),
    'shop/b.py': enumModule('Status', 'B = 2'),
    'shop/c.py': enumModule('Gone'),
  });
  await generate(['shop']);
  const old = read('enums.ts');
  write('shop/b.py', 'import absent');
  write('shop/c.py', '');
  const { code, stderr } = await generate(['shop', '--keep-going']);
  expect([code, read('enums.ts')]).toEqual([2, old]);
  const args = ['shop', '--keep-going', ...remedyIn(stderr), '--name', 'shop.b.Status=BStatus'];
  expect((await generate([...args, '--check'])).stdout).toMatch(
    /^skipped +BStatus: 1 member, from shop.b.Status\nremoved +Gone: .*\n.* 2 changes, 1 breaking/,
  );
  expect(await generate(args)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('warning: BStatus was skipped, and is left out'),
  });
});

test('package.json has the new options too, and --check names what breaks under them', async () => {
  const pyenum = {
    targets: ['shop', 'shop:SIZES'],
    values: true,
    literals: true,
    memberCase: 'pascal',
    name: { 'shop.SIZES': 'Size' },
  };
  const shop = (mode, size) =>
    `from typing import Literal\nMode = Literal['${mode}']\nSIZES = [(${size}, 'Very large')]`;
  const { generate, read, write } = withPython({
    'package.json': JSON.stringify({ pyenum }),
    'shop.py': shop('on', 1),
  });
  await generate([]);
  expect(read('enums.ts')).toContain("Size = /* @__PURE__ */ intEnum('SIZES', {\n  VeryLarge: 1,");
  expect(await generate(['--check'])).toMatchObject({ code: 0 });
  write('shop.py', shop('off', 2));
  expect((await generate(['--check'])).stdout.split('\n').slice(0, 3)).toEqual([
    "removed  Mode.On: it was 'on' [breaks stored values]",
    "added    Mode.Off: 'off'",
    'changed  Size.VeryLarge: the value was 1, and is 2 [breaks stored values]',
  ]);
  expect(await generate(['--name', 'shopp.Mode=Switch'])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/--name shopp.Mode matches no enum. .* there is shop.Mode\./),
  });
  // The command line wins, and a name for another target is then no mistake.
  expect(await generate(['shop', '--plain'])).toMatchObject({ code: 0 });
  expect(read('enums.ts')).toContain("const Mode = {\n  Off: 'off',");
});

test.for([[], ['--plain']])('a file of the first release passes --check %s', async (form) => {
  const stored = (name) => readFileSync(join(FIXTURES, 'format-1-later', name), 'utf8');
  const { generate, read, write } = withPython({
    'later.py': stored('later.py'),
    'enums.ts': stored(form.length ? 'first-plain.txt' : 'first-objects.txt'),
  });
  const args = ['later', '--keep-going', ...form];
  expect(await generate([...args, '--check'])).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/lacks what an earlier version left out, in .*Status.*Tenant/),
  });
  // That release could not have left a whole enum out without --keep-going.
  expect(await generate(['later', ...form, '--check'])).toMatchObject({ code: 1 });
  write('later.py', stored('later.py').replace('"sent"', '"posted"'));
  expect(await generate([...args, '--check'])).toMatchObject({ code: 1 });
  await generate(args);
  expect(read('enums.ts')).toContain('StatusEmptyLabel');
});

test.for([
  ['lines', '// Copyright\n// SPDX-License-Identifier: MIT\n\n'],
  ['a long block', `/**\n${' * Terms and conditions.\n'.repeat(2000)} */\n`],
])('a licence above the first comment is kept: %s', async ([, licence]) => {
  const { generate, read, write } = withPython({ 'shop.py': enumModule('Color') });
  await generate(['shop']);
  const old = read('enums.ts');
  write('enums.ts', `\ufeff${licence}${old}`.replaceAll('\n', '\r\n'));
  write('shop.py', enumModule('Color', 'A = 2'));
  await generate(['shop']);
  expect(read('enums.ts')).toBe(licence + old.replace('A: 1', 'A: 2'));
});

test.for(['SIGINT', 'SIGTERM'])('%s in a write leaves no temporary file', async (signal) => {
  const { start, folder, read } = withPython({
    'shop.py': enumModule('Color'),
    'interrupt.cjs': `
      const fs = require('node:fs');
      const { writeFileSync } = fs;
      fs.writeFileSync = (...args) => (writeFileSync(...args), process.kill(process.pid, '${signal}'));
      require('node:module').syncBuiltinESMExports();`,
  });
  const env = { NODE_OPTIONS: '--require ./interrupt.cjs' };
  const { child, ended } = start(['shop', '--out', 'enums.ts', '--python', python()], { env });
  await ended;
  expect(child.signalCode).toBe(signal);
  expect(readdirSync(folder).filter((name) => /enums|tmp/.test(name))).toEqual(['enums.ts']);
  expect(read('enums.ts')).toContain('ColorValue');
});
