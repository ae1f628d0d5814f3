import { type Codec, type CodecOptions, createCodec } from '@pyenum/builtins';
import { Enum } from '@pyenum/enum-core';
import { Flag } from '@pyenum/enum-flags';
import { NamedTuple } from '@pyenum/named-tuple';
import { expectTypeOf, test } from 'vitest';

const Color = Enum('Color', { RED: 1 });
const Perm = Flag('Perm', { R: 1, W: 2 });
const Point = NamedTuple('Point', 'x y');
class Vector extends Point {}

test('enums, flags, tuple types and their subclasses can be registered', () => {
  expectTypeOf(createCodec({ Color, Perm, Point, Vector })).toEqualTypeOf<Codec>();
  // @ts-expect-error a member is not a type
  createCodec({ Color: Color.RED });
  // @ts-expect-error the types need keys
  createCodec([Color]);
});

test('by is value or name', () => {
  expectTypeOf<CodecOptions['by']>().toEqualTypeOf<'value' | 'name' | undefined>();
  createCodec({ Color }, { by: 'name' });
  // @ts-expect-error there is no such way
  createCodec({ Color }, { by: 'index' });
});

test('parse takes text, and promises nothing about what it holds', () => {
  const { stringify, parse } = createCodec({ Color });
  expectTypeOf(stringify(Color.RED)).toEqualTypeOf<string>();
  expectTypeOf(parse('')).toEqualTypeOf<unknown>();
  // @ts-expect-error bytes must be decoded first
  parse(new Uint8Array());
});
