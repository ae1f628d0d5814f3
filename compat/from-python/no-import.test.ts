import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { testCases } from '../../packages/from-python/harness/from-source/cases.ts';
import { compared } from '../../packages/from-python/harness/from-source/compared.ts';
import { described } from '../../packages/from-python/harness/pipeline.ts';
import { enumModule, project } from '../../packages/from-python/harness/scratch.ts';
import { FIXTURES, python, VERSIONS } from './interpreters.ts';

describe.for(VERSIONS)('--no-import on Python %s', (version) => {
  testCases(() => python(version));

  // These have Django 4.2, 5.2 and 6.
  test('the stand-ins give what Django gives', async () => {
    const targets = ['kinds', 'kinds:Order.SIZES', 'kinds:RANKS', 'kinds:SMALL_ONLY'];
    const paths = [join(FIXTURES, 'choices')];
    const { imported, read, refused } = compared(
      await described(python(version), targets, { paths }),
      await described(python(version), targets, { paths, noImport: true }),
    );
    expect(refused).toEqual({});
    expect(read).toEqual(imported);
    expect(Object.keys(read)).toHaveLength(14);
  });
});

test.for(['3.11', '3.14', '3.15'])(
  'on Python %s, the stand-ins are the newest Django',
  async (version) => {
    const options = { paths: [join(FIXTURES, 'choices')], literals: true };
    const { imported, read, refused } = compared(
      await described(python('3.14'), ['newest'], options),
      await described(python(version), ['newest'], { ...options, noImport: true }),
    );
    expect([read, refused]).toEqual([imported, {}]);
    expect(Object.keys(read)).toHaveLength(4);
  },
);

test("Python 3.15's new syntax and its frozendict are read", async () => {
  const { run } = project({
    'shop.py': `lazy import json\nROWS = {**d for d in [{"a": 1}, {"b": 2}]}\nSIZES = frozendict(s="Small")\n${enumModule('Table', 'A = frozendict(ROWS)\nB = json.dumps(3)')}`,
  });
  const args = ['shop', 'shop:SIZES', '--python', python('3.15')];
  const { stdout } = await run(args);
  expect(stdout).toMatch(/S: \['s', 'Small'\].*A: \{ a: 1, b: 2 \},\s+B: '3'/s);
  expect(await run([...args, '--no-import'])).toMatchObject({ code: 0, stdout });
});

test('a Python that is too old for the source is named, with the remedy', async () => {
  const { run } = project({
    'shop/syntax.py': `${enumModule('Kind')}type Id = int\n`,
    'shop/library.py': 'from enum import StrEnum\nclass Mode(StrEnum):\n    A = "a"\n',
  });
  const { code, stderr } = await run(['shop', '--no-import', '--python', python('3.9')]);
  expect(code).toBe(2);
  expect(stderr).toMatch(/shop\.syntax .*Python 3\.9\.\d+ cannot parse shop.syntax\.py:4.*too old/);
  expect(stderr).toMatch(/shop\.library\.Mode .*'StrEnum'.*Python 3\.9\.\d+ is too old.*--python/);
  expect(await run(['shop', '--no-import', '--python', python()])).toMatchObject({ code: 0 });
});
