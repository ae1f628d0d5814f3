import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('a group may have 1,000,000 constants and no more, within a 1 GB heap', () => {
  const source = `
    import { NamedConstant, skip } from '@pyenum/named-constant';
    const values = { note: skip('not counted') };
    for (let index = 0; index < 1_000_000; index++) values['C' + index] = index;
    const Big = NamedConstant('Big', values);
    console.log(Big.size, Big.C999999, Big(500_000).name);
    values.PAST = -1;
    try {
      NamedConstant('Big', values);
    } catch (error) {
      console.log(String(error));
    }`;
  const flags = ['--max-old-space-size=1024', '--input-type=module', '--eval', source];
  const env = { ...process.env, FORCE_COLOR: '0' };
  const output = execFileSync(process.execPath, flags, { cwd: import.meta.dirname, env });
  expect(String(output).trim().split('\n')).toEqual([
    '1000000 999999 C500000',
    'ValueError: Big: more than the limit of 1,000,000 constants',
  ]);
});
