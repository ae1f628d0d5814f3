import { field, NamedTuple } from '@pyenum/named-tuple';
import { expectTypeOf, test } from 'vitest';

test('names come from a string or a list', () => {
  expectTypeOf(NamedTuple('T', 'a b').fields).toEqualTypeOf<readonly ['a', 'b']>();
  expectTypeOf(NamedTuple('T', ' a,b,\n\tc, ').fields).toEqualTypeOf<readonly ['a', 'b', 'c']>();
  expectTypeOf(NamedTuple('T', ['a', ['b', field()]]).fields).toEqualTypeOf<readonly ['a', 'b']>();
  expectTypeOf(NamedTuple('T', '')().length).toEqualTypeOf<0>();
  expectTypeOf(NamedTuple('T', [])().length).toEqualTypeOf<0>();
  expectTypeOf(NamedTuple('T', 'a')(1).a).toBeUnknown();
  // @ts-expect-error an object has no order that the compiler can see
  NamedTuple('T', { a: field<number>() });
  // @ts-expect-error not a field
  NamedTuple('T', [['a', 0]]);
  // @ts-expect-error unknown option
  NamedTuple('T', 'a', { default: [1] });
});

test('names that the compiler cannot see give unknown fields', () => {
  const header: string[] = ['a', 'b'];
  const Row = NamedTuple('Row', header, { rename: true, defaults: [1] });
  expectTypeOf(Row.fields).toEqualTypeOf<readonly string[]>();
  expectTypeOf(Row(1, 2).anything).toBeUnknown();
  expectTypeOf(Row.make(header).replace({ a: 1 }).toObject().a).toBeUnknown();
  expectTypeOf(Row.fromObject({ a: 1 })[0]).toBeUnknown();
  expectTypeOf(NamedTuple('Row', header.join())(1, 2).a).toBeUnknown();
  expectTypeOf(NamedTuple('Row', new Set(header))(1, 2).a).toBeUnknown();
});

test('the defaults option makes the last fields optional', () => {
  const Row = NamedTuple('Row', 'id title', { defaults: ['untitled'] });
  Row(1);
  Row(1, 'other');
  Row.fromObject({ id: 1 });
  // @ts-expect-error too few
  Row();
  const Typed = NamedTuple('Typed', [['a', field<number>()]], { defaults: [null] });
  expectTypeOf(Typed().a).toEqualTypeOf<number | null>();
});

test('a default is widened, or checked against the written type', () => {
  const T = NamedTuple('T', [
    ['a', field({ default: false })],
    ['b', field<string | null>({ default: null })],
    ['c', field<number>()],
  ]);
  expectTypeOf(T(undefined, 'b', 1).toObject()).toEqualTypeOf<{
    a: boolean;
    b: string | null;
    c: number;
  }>();
  T.fromObject({ c: 1 });
  // @ts-expect-error the last field has no default
  T(true, 'b');
  // @ts-expect-error wrong default
  field<number>({ default: 'one' });
  // @ts-expect-error unknown option
  field({ docs: 'text' });
});

test('rename is followed', () => {
  const T = NamedTuple('T', ['a', 'a', '9z', '_b', 'c-d', 'length', '', 'from'], { rename: true });
  expectTypeOf(T.fields).toEqualTypeOf<
    readonly ['a', '_1', '_2', '_3', '_4', '_5', '_6', 'from']
  >();
});

test('an index makes a gap or an alias', () => {
  const Person = NamedTuple('Person', [
    ['age', field<number>()],
    ['last', field<string, 2>({ index: 2 })],
    ['surname', field({ index: 2 })],
    ['cars', field({ default: 0 })],
  ]);
  const person = Person(17, 'gap', 'Doe');
  expectTypeOf(person.length).toEqualTypeOf<4>();
  expectTypeOf(person[1]).toBeUnknown();
  expectTypeOf(person[2]).toEqualTypeOf<string>();
  expectTypeOf(person.surname).toEqualTypeOf<string>();
  expectTypeOf(person.toObject()).toEqualTypeOf<{ age: number; last: string; cars: number }>();
  expectTypeOf(Person.fields).toEqualTypeOf<readonly ('age' | 'last' | 'cars')[]>();
  person.replace({ surname: 'Roe' });
  // @ts-expect-error the gap takes an item too
  Person(17, 'Doe');
  const Swapped = NamedTuple('Swapped', [
    ['b', field({ index: 1, default: 0 })],
    ['a', field({ index: 0 })],
  ]);
  expectTypeOf(Swapped.fields).toEqualTypeOf<readonly ['a', 'b']>();
});

test('an index that the compiler cannot see leaves the positions unknown', () => {
  const Person = NamedTuple('Person', ['age', ['last', field<string>({ index: 2 })]]);
  expectTypeOf(Person(17, 'gap', 'Doe').last).toEqualTypeOf<string>();
  expectTypeOf(Person(17, 'gap', 'Doe')[1]).toBeUnknown();
});

test('concat joins the types', () => {
  const Point = NamedTuple('Point', [['x', field<number>()]]);
  const Label = NamedTuple('Label', [['text', field({ default: '' })]]);
  class Tag extends Label {}
  const Pin = NamedTuple.concat('Pin', Point, Tag);
  expectTypeOf(Pin.fields).toEqualTypeOf<readonly ['x', 'text']>();
  expectTypeOf(Pin(1)).toEqualTypeOf<NamedTuple<{ x: number; text: string }, [number, string]>>();
  // @ts-expect-error wrong type
  Pin(1, 2);
  // @ts-expect-error not a tuple type
  NamedTuple.concat('Pin', Point, Date);
});
