// What docs/reference/comparison.md says of enum-plus and zod.
import { Enum } from 'enum-plus';
import { expect, test } from 'vitest';
import { z } from 'zod';

test('enum-plus has plain values, checks and labels, and reads no text', () => {
  const Level = Enum({ LOW: { value: 0, label: 'Low' }, HIGH: { value: 2, label: 'High' } });
  expect(Level.HIGH).toBe(2);
  expect([2, '2', ' high '].map((value) => Level.has(value))).toEqual([true, false, false]);
  expect(Level.toList()).toEqual([
    { value: 0, label: 'Low' },
    { value: 2, label: 'High' },
  ]);
});

test("zod has plain values and subsets, reads '' as 0, and keeps no names in JSON Schema", () => {
  const Level = z.enum({ LOW: 0, HIGH: 2 });
  expect(Level.enum.HIGH).toBe(2);
  expect(Level.exclude(['LOW']).options).toEqual([2]);
  expect(z.coerce.number().pipe(Level).parse('')).toBe(0);
  expect(Object.keys(z.toJSONSchema(Level))).toEqual(['$schema', 'type', 'enum']);
});
