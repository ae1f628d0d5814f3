import { port, type Topic } from '../../case.ts';

const id = (method: string) => `test_collections.TestNamedTuple.${method}`;
const DELETE = 'deleting a field does nothing and throws nothing, as for any inherited property';
const range = (length: number) => Array.from({ length }, (_, index) => index);
const zip = (names: string[], values: unknown[]) =>
  Object.fromEntries(names.map((name, index) => [name, values[index]]));

export const cpythonInstanceCases: Topic = [
  port(id('test_readonly'), { differs: DELETE }, ({ NamedTuple, AttributeError }, expect) => {
    const point = NamedTuple('Point', 'x y')(11, 22);
    expect.throws(() => Reflect.set(point, 'x', 33), AttributeError, "can't set attribute");
    delete point.x;
    expect.throws(() => {
      point[0] = 33;
    }, TypeError);
    expect.throws(() => delete point[0], TypeError);
    expect.same(point.x, 11);
    expect.same(point[0], 11);
  }),

  port(
    id('test_instance'),
    { omits: 'a call with both positions and keywords, and __weakref__, which JavaScript lacks' },
    ({ NamedTuple, repr }, expect) => {
      const Point = NamedTuple('Point', 'x y');
      const point = Point(11, 22);
      expect.true(point.equals(Point.fromObject({ x: 11, y: 22 })));
      expect.true(point.equals(Point.fromObject({ y: 22, x: 11 })));
      expect.true(point.equals(Point(...[11, 22])));
      expect.throws(() => Point(1), TypeError);
      expect.throws(() => Point(1, 2, 3), TypeError);
      expect.throws(() => Point.fromObject({ XXX: 1, y: 2 }), TypeError);
      expect.throws(() => Point.fromObject({ x: 1 }), TypeError);
      expect.same(repr(point), 'Point(x=11, y=22)');
      expect.true(point.equals(Point.make([11, 22])));
      expect.equal(point.constructor.fields, ['x', 'y']);
      expect.equal(point.replace({ x: 1 }), [1, 22]);
      expect.equal(point.toObject(), { x: 11, y: 22 });
      expect.throws(() => point.replace({ x: 1, error: 2 }), TypeError);
      for (const fields of ['x, y', ['x', 'y']]) {
        expect.same(
          repr(NamedTuple('Point', fields).fromObject({ x: 11, y: 22 })),
          'Point(x=11, y=22)',
        );
      }
    },
  ),

  port(
    id('test_tupleness'),
    {
      omits: 'hash, which JavaScript lacks',
      differs: 'a missing index or name reads as undefined, as on any array',
    },
    ({ NamedTuple, equals }, expect) => {
      const point = NamedTuple('Point', 'x y')(11, 22);
      const [x, y] = point;
      expect.true(Array.isArray(point));
      expect.true(equals(point, [11, 22]));
      expect.equal(Array.from(point), [11, 22]);
      expect.same(Math.max(...point), 22);
      expect.equal([x, y], [11, 22]);
      expect.equal([point[0], point[1], point.at(-1)], [11, 22, 22]);
      expect.equal([point.x, point.y], [x, y]);
      expect.equal([point[3], point.z], [undefined, undefined]);
    },
  ),

  port(id('test_odd_sizes'), ({ NamedTuple, repr }, expect) => {
    const Zero = NamedTuple('Zero', '');
    expect.equal([Zero(), Zero.make([]), Zero.fields], [[], [], []]);
    expect.same(repr(Zero()), 'Zero()');
    expect.equal(Zero().toObject(), {});

    const Dot = NamedTuple('Dot', 'd');
    expect.equal([Dot(1), Dot.make([1]), Dot.fields], [[1], [1], ['d']]);
    expect.same(Dot(1).d, 1);
    expect.same(repr(Dot(1)), 'Dot(d=1)');
    expect.equal(Dot(1).toObject(), { d: 1 });
    expect.equal(Dot(1).replace({ d: 999 }), [999]);

    const items = range(5000);
    const names = items.map((index) => `f${index}`);
    const Big = NamedTuple('Big', names);
    const big = Big(...items);
    expect.equal(big, items);
    expect.equal(Big.make(items), items);
    expect.equal(
      names.map((name) => big[name]),
      items,
    );
    expect.match(repr(big), /^Big\(f0=0, .*, f4999=4999\)$/);
    expect.equal(big.toObject(), zip(names, items));
    expect.equal(
      big.replace({ f1: 999, f4995: 42 }),
      Object.assign([...items], { 1: 999, 4995: 42 }),
    );
    expect.equal(Big.fields, names);
  }),

  port(
    id('test_name_conflicts'),
    {
      omits: '__getnewargs__, a hook of pickle',
      differs:
        "the words tried are those that could clash in JavaScript, not those of CPython's template",
    },
    ({ NamedTuple, repr }, expect) => {
      const Few = NamedTuple('Few', 'itemgetter property self cls tuple');
      const changes = { itemgetter: 10, property: 20, self: 30, cls: 40, tuple: 50 };
      expect.equal(Few(1, 2, 3, 4, 5), [1, 2, 3, 4, 5]);
      expect.equal(Few(1, 2, 3, 4, 5).replace(changes), [10, 20, 30, 40, 50]);

      const words =
        'this super new arguments prototype name fields defaults make fromObject intern Object Array TypeError undefined map keys values index items type repr get set'.split(
          ' ',
        );
      const Many = NamedTuple('Many', words);
      const items = range(words.length);
      const tens = items.map((item) => item * 10);
      expect.equal(
        [Many(...items), Many.fromObject(zip(words, items)), Many.make(items)],
        [items, items, items],
      );
      expect.match(repr(Many.make(items)), /^Many\(this=0, super=1, /);
      expect.equal(Many.make(items).toObject(), zip(words, items));
      expect.equal(Many.make(items).replace(zip(words, tens)), tens);
      expect.equal(Many.fields, words);
    },
  ),

  port(id('test_repr'), ({ NamedTuple, repr }, expect) => {
    const Parent = NamedTuple('Parent', 'x');
    class Child extends Parent {}
    expect.same(repr(Parent(1)), 'Parent(x=1)');
    expect.same(repr(Reflect.construct(Child, [1])), `${Child.name}(x=1)`);
  }),

  port(
    id('test_namedtuple_subclass_issue_24931'),
    { differs: 'an instance of a subclass is frozen too, and takes no new property' },
    ({ NamedTuple }, expect) => {
      class Point extends NamedTuple('_Point', ['x', 'y']) {}
      const point = Point.make([3, 4]);
      expect.equal(Object.entries(point.toObject()), [
        ['x', 3],
        ['y', 4],
      ]);
      expect.throws(() => {
        point.w = 5;
      }, TypeError);
    },
  ),

  port(
    id('test_field_descriptor'),
    { omits: 'pickling the descriptor, and its __delete__: an accessor has neither' },
    ({ NamedTuple, AttributeError }, expect) => {
      const Point = NamedTuple('Point', 'x y');
      const { x = {}, y = {} } = Object.getOwnPropertyDescriptors(
        Point.prototype,
      ) as PropertyDescriptorMap;
      expect.same(x.get?.call(Point(11, 22)), 11);
      expect.throws(() => x.set?.call(Point(11, 22), 33), AttributeError);
      const borrower = Object.defineProperties([1, 2], { x, y });
      expect.equal([Reflect.get(borrower, 'x'), Reflect.get(borrower, 'y')], [1, 2]);
    },
  ),
];
