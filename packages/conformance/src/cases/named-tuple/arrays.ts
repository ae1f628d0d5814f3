import { own, type Topic } from '../../case.ts';

export const arrayCases: Topic = [
  own('JSON and key listings see an array', ({ NamedTuple }, expect) => {
    const point = NamedTuple('Point', 'x y')(1, 'two');
    const keys = [];
    for (const key in point) keys.push(key);
    expect.same(JSON.stringify({ point }), '{"point":[1,"two"]}');
    expect.equal(keys, ['0', '1']);
    expect.equal([0].concat(point), [0, 1, 'two']);
  }),

  own('array methods give plain arrays', ({ NamedTuple }, expect) => {
    const Point = NamedTuple('Point', 'x y');
    class Vector extends Point {}
    for (const tuple of [Point(1, 2), Vector.make([1, 2])]) {
      const results = [
        tuple.map(String),
        tuple.slice(1),
        tuple.filter(Boolean),
        tuple.concat(3),
        tuple.flat(),
      ];
      expect.equal(results, [['1', '2'], [2], [1, 2], [1, 2, 3], [1, 2]]);
      for (const result of results) expect.same(result.constructor.name, 'Array');
    }
  }),

  own('array methods cannot change a tuple', ({ NamedTuple }, expect) => {
    const point = NamedTuple('Point', 'x y')(2, 1);
    for (const method of ['push', 'pop', 'sort', 'reverse', 'fill']) {
      expect.throws(() => point[method](method === 'push' ? 0 : undefined), TypeError);
    }
    expect.equal(point, [2, 1]);
  }),

  own('a console shows the repr', ({ NamedTuple }, expect) => {
    const point = NamedTuple('Point', 'x y')(1, 'two');
    expect.same(point[Symbol.for('nodejs.util.inspect.custom')](), "Point(x=1, y='two')");
  }),

  own('only a named tuple is an instance of NamedTuple', ({ NamedTuple }, expect) => {
    const Point = NamedTuple('Point', 'x y');
    for (const value of [[1, 2], Point, null, 'xy']) expect.false(value instanceof NamedTuple);
    expect.false([1, 2] instanceof Point);
  }),

  own('a tuple that contains itself prints and compares', ({ NamedTuple }, expect) => {
    const Node = NamedTuple('Node', 'children');
    const [first, second] = [Node([]), Node([])];
    for (const node of [first, second]) node.children.push(node);
    expect.same(String(first), 'Node(children=[[...]])');
    expect.true(first.equals(second));
    expect.same(Node.intern(first), Node.intern(second));
  }),
];
