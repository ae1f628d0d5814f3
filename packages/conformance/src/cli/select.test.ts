import { expect, test } from 'vitest';
import { select } from './select.ts';

const cases = [{ id: 'A.test_repr' }, { id: 'A.test_repr_override' }, { id: 'A.test_str' }];

test('a whole id chooses its case alone, though another id starts with it', () => {
  expect(select(cases, ['A.test_repr'])).toEqual([cases[0]]);
  expect(select(cases, ['test_repr'])).toEqual([cases[0], cases[1]]);
});
