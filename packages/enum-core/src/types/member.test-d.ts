import {
  type AnyMember,
  aliasOf,
  auto,
  Enum,
  IntEnum,
  type Member,
  type MemberOf,
  NoAliasEnum,
  OrderedEnum,
  StrEnum,
} from '@pyenum/enum-core';
import { expectTypeOf, test } from 'vitest';

const Color = Enum('Color', { RED: 1, GREEN: 2, BLUE: auto(), CRIMSON: aliasOf('RED') });
type Color = MemberOf<typeof Color>;
declare function paint(color: Color): void;

test('a member has its literal name and value', () => {
  expectTypeOf(Color.RED).toEqualTypeOf<Member<'Color', 'RED', 1, 'RED' | 'GREEN' | 'BLUE'>>();
  expectTypeOf(Color.RED.name).toEqualTypeOf<'RED'>();
  expectTypeOf(Color.RED.value).toEqualTypeOf<1>();
  expectTypeOf(Color.BLUE.value).toEqualTypeOf<number>();
  expectTypeOf<Color['name']>().toEqualTypeOf<'RED' | 'GREEN' | 'BLUE'>();
  expectTypeOf(Color.RED).toExtend<AnyMember>();
  // @ts-expect-error members are read-only
  Color.RED = Color.RED as typeof Color.RED;
  // @ts-expect-error so are their values
  Color.RED.value = 1;
});

test('only a member of the enum is one of its members', () => {
  paint(Color.RED);
  paint(Color(2));
  // @ts-expect-error another enum, alike in all but its name
  paint(Enum('Light', { RED: 1, GREEN: 2, BLUE: auto() }).RED);
  // @ts-expect-error another enum of the same name
  paint(Enum('Color', { RED: 1, AMBER: 2 }).RED);
  // @ts-expect-error a raw value
  paint(1);
  // @ts-expect-error a look-alike
  paint({ name: 'RED', value: 1 });
  // @ts-expect-error a misspelt name
  paint(Color.REDD);
});

test('a member is never a number or a string', () => {
  expectTypeOf(IntEnum('Level', { LOW: 1 }).LOW).not.toExtend<number>();
  expectTypeOf(StrEnum('Mode', { FAST: 'fast' }).FAST).not.toExtend<string>();
});

test('aliasOf is exactly its target', () => {
  expectTypeOf(Color.CRIMSON).toEqualTypeOf(Color.RED);
  // @ts-expect-error no such member
  Enum('Color', { RED: 1, CRIMSON: aliasOf('READ') });
  // @ts-expect-error only a flag combines
  Enum('Color', { RED: 1, BLUE: 2, PURPLE: aliasOf('RED', 'BLUE') });
});

test('two keys with one value are typed as either', () => {
  const Shape = Enum('Shape', {
    SQUARE: 2,
    BOX: 2,
    TEXT: '2',
    UP: [0, 1],
    NORTH: [0, 1],
    EAST: [1, 0],
  });
  expectTypeOf(Shape.BOX.name).toEqualTypeOf<'SQUARE' | 'BOX'>();
  expectTypeOf(Shape.BOX).toEqualTypeOf(Shape.SQUARE);
  expectTypeOf(Shape.TEXT.name).toEqualTypeOf<'TEXT'>();
  expectTypeOf(Shape.NORTH.name).toEqualTypeOf<'UP' | 'NORTH'>();
  expectTypeOf(Shape.EAST.name).toEqualTypeOf<'EAST'>();
  expectTypeOf(NoAliasEnum('Card', { JACK: 10, KING: 10 }).KING.name).toEqualTypeOf<'KING'>();
});

test('a switch on the name narrows, and is exhaustive', () => {
  const color = Color(1);
  switch (color.name) {
    case 'RED':
      expectTypeOf(color.value).toEqualTypeOf<1>();
      break;
    case 'GREEN':
      expectTypeOf(color).toEqualTypeOf(Color.GREEN);
      break;
    default:
      expectTypeOf(color).toEqualTypeOf(Color.BLUE);
  }
});

test('instanceof narrows', () => {
  const value: unknown = 1;
  if (value instanceof Color) expectTypeOf(value).toEqualTypeOf<Color>();
});

test('compare takes a member of the same enum', () => {
  const Grade = OrderedEnum('Grade', { A: 5, B: 4 });
  expectTypeOf(Grade.A.compare(Grade.B)).toEqualTypeOf<number>();
  [...Grade].sort((a, b) => a.compare(b));
  // @ts-expect-error another enum
  Grade.A.compare(OrderedEnum('Rank', { A: 5, B: 4 }).B);
  // @ts-expect-error a plain enum has no order
  Color.RED.compare(Color.GREEN);
});
