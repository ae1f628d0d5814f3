import {
  AutoNumberEnum,
  auto,
  Enum,
  IntEnum,
  LowerStrEnum,
  MultiValueEnum,
  StrEnum,
  UpperStrEnum,
} from '@pyenum/enum-core';
import { expectTypeOf, test } from 'vitest';

test('the whole entry is the value of a plain enum', () => {
  const Way = Enum('Way', { UP: [0, 1], NEXT: [auto(), 'x'], NONE: null });
  expectTypeOf(Way.UP.value).toEqualTypeOf<readonly [0, 1]>();
  expectTypeOf(Way.NEXT.value).toEqualTypeOf<readonly [number, 'x']>();
  expectTypeOf(Way.NONE.value).toEqualTypeOf<null>();
  expectTypeOf(Enum('Big', { A: 1n, B: auto() }).B.value).toEqualTypeOf<number | bigint>();
});

test('a typed kind takes the first argument, and checks it', () => {
  const Int = IntEnum('Int', { A: 1, B: ['11', 16], C: [3, 'three'], D: 4n });
  expectTypeOf(Int.toObject()).toEqualTypeOf<{ A: 1; B: number; C: 3; D: 4n }>();
  expectTypeOf(IntEnum('Copy', { A: Int.A }).A.value).toEqualTypeOf<1>();
  expectTypeOf(StrEnum('Str', { Fast: auto(), B: 'B' }).values).toEqualTypeOf<
    readonly ('fast' | 'B')[]
  >();
  expectTypeOf(UpperStrEnum('Up', 'get').get.value).toEqualTypeOf<'GET'>();
  expectTypeOf(LowerStrEnum('Low', 'PUT').PUT.value).toEqualTypeOf<'put'>();
  // @ts-expect-error not an integer
  IntEnum('Int', { A: true });
  // @ts-expect-error not a string
  StrEnum('Str', { A: 1 });
  // @ts-expect-error nor in pairs
  StrEnum('Str', [['A', 1]]);
});

test('init names the arguments', () => {
  const Goo = IntEnum(
    'Goo',
    { MOO: 'forty-two', FOO: 'forty-three' },
    { start: 42, init: 'alias' },
  );
  expectTypeOf(Goo.FOO.value).toEqualTypeOf<number>();
  expectTypeOf(Goo.FOO.alias).toEqualTypeOf<'forty-three'>();
  expectTypeOf(Goo(42).alias).toEqualTypeOf<'forty-two' | 'forty-three'>();
  const Coin = Enum('Coin', { CENT: ['copper', 1], DIME: 'nickel' }, { init: ['metal', 'value'] });
  expectTypeOf(Coin.CENT.value).toEqualTypeOf<1>();
  expectTypeOf(Coin.DIME.value).toEqualTypeOf<number>();
  expectTypeOf(Coin.DIME.metal).toEqualTypeOf<'nickel'>();
  const Point = Enum('Point', { ORIGIN: [0, 1] }, { init: 'x, y' });
  expectTypeOf(Point.ORIGIN.value).toEqualTypeOf<readonly [0, 1]>();
  expectTypeOf(Point.ORIGIN.y).toEqualTypeOf<1>();
  // @ts-expect-error not in init
  Point.ORIGIN.z;
  // @ts-expect-error too few
  Enum('Point', { ORIGIN: [0] }, { init: 'x y' });
  // @ts-expect-error too many
  Enum('Point', { ORIGIN: [0, 1, 2] }, { init: 'x y' });
  // @ts-expect-error the value is not an integer
  IntEnum('Coin', { CENT: ['copper', null] }, { init: 'metal value' });
});

test('hooks decide the type of the value', () => {
  const Named = Enum('Named', 'A B', { generateNextValue: (name, start) => name.repeat(start) });
  expectTypeOf(Named.A.value).toEqualTypeOf<string>();
  const Sum = IntEnum(
    'Sum',
    { A: [[1], 2] },
    { toValue: (a: number[], b: number) => a.length + b },
  );
  expectTypeOf(Sum.A.value).toEqualTypeOf<number>();
  const Text = StrEnum('Text', { A: 1 }, { toValue: (given) => `${given}!` });
  expectTypeOf(Text.A.value).toExtend<string>();
  // @ts-expect-error not the arguments of toValue
  Enum('Sum', { A: ['1', 2] }, { toValue: (a: number, b: number) => a + b });
});

test('this in a hook is the enum', () => {
  const Build = StrEnum(
    'Build',
    { DEBUG: ['debug', 0] },
    {
      init: 'value level',
      missing(value) {
        expectTypeOf(value).toEqualTypeOf<unknown>();
        expectTypeOf(this.DEBUG.level).toEqualTypeOf<0>();
        return [...this].find((build) => build.value.toUpperCase() === value);
      },
    },
  );
  expectTypeOf(Build('DEBUG').level).toEqualTypeOf<0>();
  const Counted = Enum(
    'Counted',
    { A: [] },
    {
      toValue() {
        return this.size + 1;
      },
    },
  );
  expectTypeOf(Counted.A.value).toEqualTypeOf<number>();
});

test('options are checked', () => {
  // @ts-expect-error unknown
  Enum('Color', 'RED', { strat: 1 });
  // @ts-expect-error unknown beside a known one
  Enum('Color', 'RED', { start: 1, boundary: 'keep' });
  // @ts-expect-error not a number
  Enum('Color', 'RED', { start: 'one' });
});

test("aenum's kinds", () => {
  const Paint = AutoNumberEnum('Paint', { SEA: '1246' }, { init: 'code' });
  expectTypeOf(Paint.SEA.value).toEqualTypeOf<number>();
  expectTypeOf(Paint.SEA.code).toEqualTypeOf<'1246'>();
  const Answer = MultiValueEnum('Answer', { YES: ['yes', 1] });
  expectTypeOf(Answer.YES.value).toEqualTypeOf<'yes'>();
  expectTypeOf(Answer.YES.values[1]).toEqualTypeOf<1>();
});

test('booleans, null and bigints are aliases only of their equals', () => {
  const E = Enum('E', {
    ON: true,
    YES: true,
    OFF: false,
    NONE: null,
    TEXT: 'null',
    BIG: 1n,
    ONE: 1,
  });
  expectTypeOf(E.YES.name).toEqualTypeOf<'ON' | 'YES'>();
  expectTypeOf(E.OFF.name).toEqualTypeOf<'OFF'>();
  expectTypeOf(E.NONE.name).toEqualTypeOf<'NONE'>();
  expectTypeOf(E.ONE.name).toEqualTypeOf<'BIG' | 'ONE'>();
});
