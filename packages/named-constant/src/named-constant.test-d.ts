import { Constant, constant, defineConstants, NamedConstant, skip } from '@pyenum/named-constant';
import { expectTypeOf, test } from 'vitest';

const Db = NamedConstant('Db', {
  HOST: 'localhost',
  PORT: constant(5432, 'TCP port'),
  SSL: true,
  note: skip('text'),
});

test('a constant is its plain value, with a literal type', () => {
  expectTypeOf(Db.HOST).toEqualTypeOf<'localhost'>();
  expectTypeOf(Db.PORT).toEqualTypeOf<5432>();
  expectTypeOf(Db.SSL).toEqualTypeOf<true>();
  expectTypeOf(Db.note).toEqualTypeOf<'text'>();
  expectTypeOf(Constant('K', { NONE: null, PAIR: [1, 2] }).PAIR).toEqualTypeOf<readonly [1, 2]>();
  // @ts-expect-error read-only
  Db.PORT = 5432;
  // @ts-expect-error read-only
  delete Db.PORT;
  // @ts-expect-error no such constant
  Db.USER;
  // @ts-expect-error not an object
  NamedConstant('K', 'A B');
});

test('look-ups give records that narrow by name', () => {
  const record = Db(5432);
  expectTypeOf(record.name).toEqualTypeOf<'HOST' | 'PORT' | 'SSL'>();
  expectTypeOf(record.doc).toEqualTypeOf<string | undefined>();
  if (record.name === 'PORT') expectTypeOf(record.value).toEqualTypeOf<5432>();
  expectTypeOf(Db.get(1)).toEqualTypeOf<typeof record | undefined>();
  expectTypeOf(Db.fromName('SSL').value).toEqualTypeOf<true>();
  expectTypeOf(Db.fromName(String('SSL'))).toEqualTypeOf<typeof record>();
  expectTypeOf([...Db]).toEqualTypeOf<(typeof record)[]>();
  // @ts-expect-error read-only
  Db.members.clear();
});

test('names, values and toObject leave out what is skipped', () => {
  expectTypeOf(Db.names).toEqualTypeOf<readonly ('HOST' | 'PORT' | 'SSL')[]>();
  expectTypeOf(Db.values).toEqualTypeOf<readonly ('localhost' | 5432 | true)[]>();
  expectTypeOf(Db.toObject()).toEqualTypeOf<{ HOST: 'localhost'; PORT: 5432; SSL: true }>();
});

test('a value of any type is a constant', () => {
  expectTypeOf(NamedConstant('K', { DATA: JSON.parse('1') }).names).toEqualTypeOf<
    readonly 'DATA'[]
  >();
});

test('a spread has the constants alone', () => {
  const Web = NamedConstant('Web', { PORT: constant(80) });
  expectTypeOf({ ...Web }).toEqualTypeOf<{ PORT: 80 }>();
  expectTypeOf(NamedConstant('More', { ...Web, USER: 'root' })(80).name).toEqualTypeOf<
    'PORT' | 'USER'
  >();
});

test('a constant hides a static', () => {
  const Box = NamedConstant('Box', { size: 'large', name: 1, get: null });
  expectTypeOf(Box.size).toEqualTypeOf<'large'>();
  expectTypeOf(Box.name).toEqualTypeOf<1>();
  expectTypeOf(Box.get).toEqualTypeOf<null>();
  expectTypeOf(Box.has(1)).toBeBoolean();
  expectTypeOf({ ...Box }).toEqualTypeOf<{ size: 'large'; name: 1; get: null }>();
});

test('names that the compiler cannot see', () => {
  const source: Record<string, number> = {};
  const Codes = NamedConstant('Codes', source);
  expectTypeOf(Codes(1).value).toEqualTypeOf<number>();
  expectTypeOf(Codes.size).toEqualTypeOf<number>();
});

test('defineConstants keeps the type of its target', () => {
  class Shape {
    area = 0;
  }
  const Circle = defineConstants(Shape, { PI: constant(3.14, 'Ratio'), SIDES: 0 });
  expectTypeOf(Circle.PI).toEqualTypeOf<3.14>();
  expectTypeOf(Circle.SIDES).toEqualTypeOf<0>();
  expectTypeOf(new Circle()).toEqualTypeOf<Shape>();
  // @ts-expect-error read-only
  Circle.PI = 3.14;
  // @ts-expect-error not an object
  defineConstants(1, { A: 1 });
});
