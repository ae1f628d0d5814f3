import { createRequire } from 'node:module';
import {
  bitsOf,
  except,
  extend,
  fromValue,
  labelOf,
  nameOf,
  namesOf,
  parse,
  strEnum,
} from '@pyenum/enum-values';
import { expect, test } from 'vitest';

// The CommonJS build is a second copy, as a second installation would be.
const other = createRequire(import.meta.url)('../../packages/enum-values/dist/index.cjs');

test("each reads the other's value enums, with their names, order, labels and bits", () => {
  expect(strEnum).not.toBe(other.strEnum);
  const Size = other.strEnum('Size', 'XL 42', { labels: { XL: 'Extra large' } });
  expect(namesOf(Size)).toEqual(['XL', '42']);
  expect([labelOf(Size, 'xl'), parse(Size, 'extra large')]).toEqual(['Extra large', 'xl']);
  expect(other.labelOf(extend(Size, 'S'), 'xl')).toBe('Extra large');
  expect(() => fromValue(Size, 's')).toThrow("'s' is not a valid Size");
  expect(() => fromValue(Size, 's')).toThrow(other.ValueError);
  const Perm = other.intFlag('Perm', 'R W X');
  expect([nameOf(Perm, 5), bitsOf(Perm, 5)]).toEqual(['R|X', [1, 4]]);
  expect(other.invert(except(Perm, 'W'), 1)).toBe(4);
});
