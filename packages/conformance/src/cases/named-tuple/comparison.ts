import { own, type Topic } from '../../case.ts';

export const comparisonCases: Topic = [
  own('equality is by items, whatever the type', ({ NamedTuple, equals }, expect) => {
    const Pair = NamedTuple('Pair', 'a b');
    const pair = Pair(1, [Number.NaN]);
    for (const same of [
      Pair(1n, [Number.NaN]),
      [1, [Number.NaN]],
      NamedTuple('Other', 'c d').make(pair),
    ]) {
      expect.equal([pair.equals(same), equals(pair, same), equals(same, pair)], [true, true, true]);
    }
    for (const other of [
      Pair(2, pair.b),
      Pair(1, []),
      [1],
      [...pair, 3],
      { ...pair, length: 2 },
      pair.toObject(),
      null,
    ]) {
      expect.equal(
        [pair.equals(other), equals(pair, other), equals(other, pair)],
        [false, false, false],
      );
    }
  }),

  own('nested tuples that differ are compared once', ({ NamedTuple, equals }, expect) => {
    const Link = NamedTuple('Link', 'next');
    let asked = 0;
    const chain = (end: unknown) => Array.from({ length: 10 }).reduce((next) => Link(next), end);
    expect.false(equals(chain({ equals: () => ++asked < 0 }), chain(0)));
    expect.same(asked, 1);
  }),

  own('compare orders item by item', ({ NamedTuple }, expect) => {
    const Key = NamedTuple('Key', 'rank name');
    const keys = [Key(10, 'a'), Key(2, 'b'), Key(2, 'a')];
    expect.equal(
      keys.sort((a, b) => a.compare(b)),
      [
        [2, 'a'],
        [2, 'b'],
        [10, 'a'],
      ],
    );
    const others = [[2, 'a'], [2n, 'a'], [2], [2, 'a', 0], [2, 'ab'], [1, null], [3, null]];
    expect.equal(
      others.map((other) => Key(2, 'a').compare(other)),
      [0, 0, 1, -1, -1, 1, -1],
    );
  }),

  own('compare reaches into what has an order', ({ NamedTuple }, expect) => {
    const One = NamedTuple('One', 'item');
    const later = { compare: () => -5 };
    const pairs = [
      [false, true],
      ['\uffff', '\u{10000}'],
      [new Date(1), new Date(2)],
      [One(1), One(2)],
      [later, {}],
    ];
    for (const [low, high] of pairs) expect.same(One(low).compare(One(high)), -1);
    expect.same(One(null).compare(One(null)), 0);
  }),

  own('compare refuses what has no order', ({ NamedTuple }, expect) => {
    const Point = NamedTuple('Point', 'x y');
    const text = "'<' not supported between instances of ";
    expect.throws(() => Point(1, 2).compare(1), TypeError, `${text}'Point' and 'int'`);
    expect.throws(() => Point(1, 2).compare([1, 'a']), TypeError, `${text}'int' and 'str'`);
  }),

  own('intern gives one instance for each content', ({ NamedTuple }, expect) => {
    const Cell = NamedTuple('Cell', 'row tags');
    const first = Cell(1, ['a']);
    expect.same(Cell.intern(first), first);
    const board = new Map([[first, 'king']]);
    expect.same(board.get(Cell.intern(Cell(1, ['a']))), 'king');
    expect.same(Cell.intern([1, ['a']]), first);
    const lookalike = Cell.intern(Cell('1', ['a']));
    expect.notSame(lookalike, first);
    expect.same(Cell.intern(Cell('1', ['a'])), lookalike);
    expect.same(Cell.intern(Cell(1, ['a'])), first);
    expect.throws(() => Cell.intern(null), TypeError, 'Cell: expected an iterable, not null');
  }),

  own('intern keeps classes apart', ({ NamedTuple }, expect) => {
    const Point = NamedTuple('Point', 'x y');
    class Vector extends Point {}
    const vector = Vector.intern(Point(1, 2));
    expect.same(vector.constructor, Vector);
    expect.same(Point.intern(vector).constructor, Point);
    expect.same(Vector.intern(Point.intern(vector)), vector);
  }),
];
