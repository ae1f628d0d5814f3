import {
  aliasOf,
  Enum,
  type EnumType,
  type MemberOf,
  UNIQUE,
  unique,
  verify,
} from '@pyenum/enum-core';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf, test } from 'vitest';

const Color = Enum('Color', { RED: 1, GREEN: 'g', CRIMSON: aliasOf('RED') });
type Color = MemberOf<typeof Color>;

test('look-ups give members', () => {
  expectTypeOf(Color(1)).toEqualTypeOf<Color>();
  expectTypeOf([1, 2].map(Color)).toEqualTypeOf<Color[]>();
  expectTypeOf(Color.get(1)).toEqualTypeOf<Color | undefined>();
  expectTypeOf(Color.fromName('RED')).toEqualTypeOf<Color>();
  expectTypeOf(Color.parse('red')).toEqualTypeOf<Color>();
  expectTypeOf(Color.tryParse('red')).toEqualTypeOf<Color | undefined>();
  expectTypeOf([...Color]).toEqualTypeOf<Color[]>();
});

test('the collections are exact and read-only', () => {
  expectTypeOf(Color.members).toEqualTypeOf<ReadonlyMap<string, Color>>();
  expectTypeOf(Color.names).toEqualTypeOf<readonly ('RED' | 'GREEN')[]>();
  expectTypeOf(Color.values).toEqualTypeOf<readonly (1 | 'g')[]>();
  expectTypeOf(Color.toObject()).toEqualTypeOf<{ RED: 1; GREEN: 'g'; CRIMSON: 1 }>();
});

test('the type can be written out', () => {
  const One: EnumType<'One', { readonly A: 1 }> = Enum('One', { A: 1 });
  expectTypeOf(One.A.value).toEqualTypeOf<1>();
});

test('checks keep the type', () => {
  expectTypeOf(unique(Color).RED).toEqualTypeOf(Color.RED);
  expectTypeOf(verify(Color, UNIQUE).RED).toEqualTypeOf(Color.RED);
  // @ts-expect-error not a check
  verify(Color, 'UNIQUE');
});

test('it is a Standard Schema', () => {
  expectTypeOf(Color).toExtend<StandardSchemaV1<1 | 'g', Color>>();
  expectTypeOf(Color).toExtend<StandardJSONSchemaV1<1 | 'g', Color>>();
  const Big = Enum('Big', { A: 1n });
  expectTypeOf<StandardSchemaV1.InferInput<typeof Big>>().toEqualTypeOf<string>();
});
