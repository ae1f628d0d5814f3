import { field, NamedTuple, TupleSize } from '@pyenum/named-tuple';
import { expectTypeOf, test } from 'vitest';

const Point = NamedTuple('Point', [
  ['x', field<number>()],
  ['y', field({ default: 0, doc: 'Height' })],
]);
type Point = InstanceType<typeof Point>;
const User = NamedTuple('User', [
  ['name', field<string>()],
  ['uid', field<number>()],
]);
const point = Point(1, 2);

test('items are typed by name, by position and in destructuring', () => {
  const user = new User('ada', 1);
  const [name, uid] = user;
  expectTypeOf(user.name).toEqualTypeOf<string>();
  expectTypeOf(user[1]).toEqualTypeOf<number>();
  expectTypeOf(name).toEqualTypeOf<string>();
  expectTypeOf(uid).toEqualTypeOf<number>();
  expectTypeOf(user.length).toEqualTypeOf<2>();
  expectTypeOf(point.y).toEqualTypeOf<number>();
  expectTypeOf(point).toEqualTypeOf<NamedTuple<{ x: number; y: number }, [number, number]>>();
  // @ts-expect-error no such field
  user.email;
  expectTypeOf(user[2]).toBeUndefined();
});

test('an instance is a read-only tuple', () => {
  expectTypeOf(point).toExtend<readonly [number, number]>();
  expectTypeOf(point).not.toExtend<[number, number]>();
  expectTypeOf(point.map(String)).toEqualTypeOf<string[]>();
  expectTypeOf(Math.hypot(...point)).toBeNumber();
  // @ts-expect-error read-only
  point.x = 1;
  // @ts-expect-error read-only
  point[0] = 1;
  // @ts-expect-error read-only
  point.push(1);
  // @ts-expect-error a plain array has no fields
  [1, 2] as const satisfies Point;
});

test('a call is checked for count and type', () => {
  expectTypeOf(Point(1)).toEqualTypeOf<Point>();
  Point(1, undefined);
  // @ts-expect-error too few
  Point();
  // @ts-expect-error too many
  Point(1, 2, 3);
  // @ts-expect-error wrong type
  Point('1');
  // @ts-expect-error no default
  new Point(undefined, 2);
});

test('fromObject, replace and toObject know the fields', () => {
  expectTypeOf(Point.fromObject({ x: 1 })).toEqualTypeOf<Point>();
  expectTypeOf(point.replace({ y: 3 })).toEqualTypeOf<Point>();
  expectTypeOf(point.toObject()).toEqualTypeOf<{ x: number; y: number }>();
  // @ts-expect-error missing
  Point.fromObject({ y: 1 });
  // @ts-expect-error unknown
  Point.fromObject({ x: 1, z: 1 });
  // @ts-expect-error unknown
  point.replace({ z: 1 });
  // @ts-expect-error wrong type
  point.replace({ x: '1' });
  // @ts-expect-error it would be stored in a number's place
  point.replace({ x: undefined });
});

test('make takes the items, or an iterable whose items suit every field', () => {
  const numbers: number[] = [1, 2];
  const rows: [string, number][] = [];
  expectTypeOf(Point.make([1, 2])).toEqualTypeOf<Point>();
  expectTypeOf(rows.map(User.make)).toEqualTypeOf<InstanceType<typeof User>[]>();
  expectTypeOf(Point.intern(point)).toEqualTypeOf<Point>();
  const { make } = Point;
  expectTypeOf(make([1, 2])).toEqualTypeOf<Point>();
  Point.make(numbers);
  Point.make(new Set(numbers));
  // @ts-expect-error too few
  Point.make([1]);
  // @ts-expect-error too many
  Point.make([1, 2, 3]);
  // @ts-expect-error a number is not a name
  User.make(numbers);
  // @ts-expect-error another type
  Point.intern(User('ada', 1));
});

test('the statics describe the fields', () => {
  expectTypeOf(Point.fields).toEqualTypeOf<readonly ['x', 'y']>();
  expectTypeOf(Point.defaults).toEqualTypeOf<{ readonly y: number }>();
  expectTypeOf(Point.docs.y).toEqualTypeOf<string | undefined>();
});

test('a subclass is kept', () => {
  class Vector extends Point {
    get norm() {
      return Math.hypot(this.x, this.y);
    }
    flip() {
      return this.replace({ x: this.y, y: this.x });
    }
  }
  const vector = new Vector(3, 4);
  expectTypeOf(vector.flip()).toEqualTypeOf<Vector>();
  expectTypeOf(vector.replace({ x: 0 })).toEqualTypeOf<Vector>();
  expectTypeOf(Vector.make([3, 4])).toEqualTypeOf<Vector>();
  expectTypeOf(Vector.fromObject({ x: 3 })).toEqualTypeOf<Vector>();
  expectTypeOf(Vector.intern(vector)).toEqualTypeOf<Vector>();
  expectTypeOf(vector).toExtend<Point>();
  // @ts-expect-error a class needs `new`
  Vector(3, 4);
});

test('a subclass may override repr and equals, and take other arguments', () => {
  class Parsed extends Point {
    constructor(text: string) {
      super(Number(text));
    }
    override repr() {
      return `<${super.repr()}>`;
    }
    override equals(other: unknown) {
      return other instanceof Parsed && super.equals(other);
    }
  }
  expectTypeOf(Parsed.make([1, 2])).toEqualTypeOf<Parsed>();
});

test('instanceof narrows', () => {
  const value: unknown = point;
  if (value instanceof Point) expectTypeOf(value).toEqualTypeOf<Point>();
  if (value instanceof NamedTuple) expectTypeOf(value[0]).toBeUnknown();
});

test('a field hides a method in the types too', () => {
  const Chart = NamedTuple('Chart', [
    ['values', field<number[]>()],
    ['replace', field<boolean>()],
    ['equals', field<string>()],
  ]);
  const chart = Chart([1], true, 'x');
  const [values] = chart;
  expectTypeOf(values).toEqualTypeOf<number[]>();
  expectTypeOf(chart.values).toEqualTypeOf<number[]>();
  expectTypeOf(chart.replace).toEqualTypeOf<boolean>();
  expectTypeOf(chart.equals).toEqualTypeOf<string>();
  expectTypeOf(chart.compare(chart)).toBeNumber();
  expectTypeOf(Chart.intern(chart)).toEqualTypeOf<typeof chart>();
  // @ts-expect-error not a method here
  chart.values();
});

test('sizes', () => {
  const Least = NamedTuple(
    'Least',
    [
      ['a', field<string>()],
      ['b', field({ default: 1 })],
    ],
    { size: TupleSize.minimum },
  );
  expectTypeOf(Least('a', 2, true, null)[3]).toBeUnknown();
  expectTypeOf(Least('a').b).toEqualTypeOf<number>();
  // @ts-expect-error too few
  Least();
  const Any = NamedTuple('Any', [['a', field<string>()]], { size: 'variable' });
  expectTypeOf(Any()[0]).toEqualTypeOf<string | undefined>();
  expectTypeOf(Any.fromObject({}).toObject()).toEqualTypeOf<{ a?: string }>();
  expectTypeOf(Any('a', 2).a).toEqualTypeOf<string>();
  // @ts-expect-error wrong type
  Any(1);
  // @ts-expect-error no such size
  NamedTuple('Bad', 'a', { size: 'huge' });
});
