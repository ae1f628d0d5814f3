import { auto, constant, Enum, member, nonmember, property, staticsOf } from '@pyenum/enum-core';
import { expectTypeOf, test } from 'vitest';

test('every form of source gives the names', () => {
  type Names = readonly ('ANT' | 'BEE')[];
  expectTypeOf(Enum('Animal', 'ANT BEE').names).toEqualTypeOf<Names>();
  expectTypeOf(Enum('Animal', ' ANT,\n\tBEE, ').names).toEqualTypeOf<Names>();
  expectTypeOf(Enum('Animal', ['ANT', 'BEE']).names).toEqualTypeOf<Names>();
  const Paired = Enum('Animal', [
    ['ANT', 6],
    ['BEE', 'six'],
  ]);
  expectTypeOf(Paired.BEE.value).toEqualTypeOf<'six'>();
  // @ts-expect-error no such name
  Paired.CAT;
  // @ts-expect-error not a source
  Enum('Animal', 3);
});

test('names that the compiler cannot see may be absent', () => {
  const Loaded = Enum('Loaded', new Map<string, boolean>());
  expectTypeOf(Loaded.ANY).toExtend<object | undefined>();
  expectTypeOf(Loaded.ANY).toBeNullable();
  expectTypeOf(Loaded(true).value).toEqualTypeOf<boolean>();
  expectTypeOf(Loaded.size).toEqualTypeOf<number>();
  const Rows = Enum(
    'Rows',
    ['a'].map((name, index) => [name, index] as const),
  );
  expectTypeOf(Rows.fromName('a').value).toEqualTypeOf<number>();
});

test('methods, getters and non-members are not members', () => {
  const Size = Enum('Size', {
    SMALL: 1,
    LARGE: auto(),
    ABS: member(Math.abs),
    TYPE: Date,
    unit: nonmember('cm'),
    MAX: constant(9),
    label: property((size) => size.name.toLowerCase()),
    shout(times: number) {
      expectTypeOf(this.name).toEqualTypeOf<'SMALL' | 'LARGE' | 'ABS' | 'TYPE'>();
      return this.label.repeat(times);
    },
  });
  expectTypeOf(Size.ABS.value).toEqualTypeOf(Math.abs);
  expectTypeOf(Size.TYPE.value).toEqualTypeOf<DateConstructor>();
  expectTypeOf(Size.unit).toEqualTypeOf<'cm'>();
  expectTypeOf(Size.SMALL.MAX).toEqualTypeOf<9>();
  expectTypeOf(Size.SMALL.label).toEqualTypeOf<string>();
  expectTypeOf(Size.SMALL.shout(2)).toEqualTypeOf<string>();
  // @ts-expect-error a method is on the members
  Size.shout;
});

test('a member hides the static of its name', () => {
  const Field = Enum('Field', { name: 1, size: 2, get: 3, length: 4 });
  expectTypeOf(Field.name.value).toEqualTypeOf<1>();
  expectTypeOf(Field.length.value).toEqualTypeOf<4>();
  expectTypeOf(Field.size).not.toExtend<number>();
  expectTypeOf(staticsOf(Field).size).toEqualTypeOf<number>();
  expectTypeOf(Field.has(1)).toEqualTypeOf<boolean>();
  // @ts-expect-error it is a member now
  Field.get(1);
});

test('ignored and refused entries', () => {
  const Day = Enum('Day', { MON: 1, scratch: 2 }, { ignore: 'scratch' });
  expectTypeOf(Day.names).toEqualTypeOf<readonly 'MON'[]>();
  // @ts-expect-error a reserved name
  Enum('Bad', { prototype: 1 });
  // @ts-expect-error not a value
  Enum('Bad', { A: undefined });
});
