import { expect, test } from 'vitest';
import { matcherOf } from './glob.ts';

test.for([
  ['shop.Theme', 'shop.Theme', true],
  ['shop:Theme', 'shop.Theme', true],
  ['shop', 'shop.graphql.Theme', true],
  ['shop', 'shopping.Theme', false],
  ['Theme', 'shop.Theme', false],
  ['*.Theme', 'shop.graphql.Theme', true],
  ['*.Theme', 'shop.ThemeKind', false],
  ['shop.theme', 'shop.Theme', false],
  ['shop.V?', 'shop.V𝐀', true],
  ['shop.V[1-3]', 'shop.V2', true],
  ['shop.V[!1-3]', 'shop.V2', false],
  ['shop.V[3-1]', 'shop.V2', false],
  ['shop.[*]', 'shop.*', true],
  ['shop.(A|B[', 'shop.A', false],
  ['sh.p', 'shop', false],
])('%s matches %s: %s', ([pattern, origin, expected]) => {
  expect(matcherOf(pattern)(origin)).toBe(expected);
});
