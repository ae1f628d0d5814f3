import { format } from '@pyenum/builtins';
import { expectTypeOf, test } from 'vitest';

test('format takes any value and an optional specification, and gives a string', () => {
  expectTypeOf(format(1n)).toEqualTypeOf<string>();
  expectTypeOf(format(null as unknown, '>5')).toEqualTypeOf<string>();
});

test('a specification is a string', () => {
  // @ts-expect-error a width is written as text
  format('a', 5);
  // @ts-expect-error map would pass the index as the specification
  [1, 2].map(format);
});
