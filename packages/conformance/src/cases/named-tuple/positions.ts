import { own, type Topic } from '../../case.ts';

export const positionCases: Topic = [
  own('a gap holds an item without a name', ({ NamedTuple, field }, expect) => {
    const Row = NamedTuple('Row', ['id', ['note', field({ index: 2 })]], { defaults: [0, ''] });
    const row = Row(1, 'gap', 'text');
    expect.equal(Row.fields, ['id', 'note']);
    expect.equal(Row.defaults, { id: 0, note: '' });
    expect.equal(row.toObject(), { id: 1, note: 'text' });
    expect.equal(row.replace({ id: 2 }), [2, 'gap', 'text']);
    expect.same(String(row), "Row(1, 'gap', 'text')");
    expect.throws(() => Row(1), TypeError, 'Row: values not provided for field(s): [1]');
    expect.throws(() => Row.fromObject({ id: 1, note: '' }), TypeError, /\[1\]$/);
  }),

  own('a second name at an index is an alias', ({ NamedTuple, field }, expect) => {
    const Size = NamedTuple('Size', [
      'width',
      'height',
      ['across', field({ index: 0, doc: 'Width' })],
      'depth',
    ]);
    const size = Size(1, 2, 3);
    expect.equal(Size.fields, ['width', 'height', 'depth']);
    expect.equal(Size.docs, { across: 'Width' });
    expect.equal([size.across, size.depth], [1, 3]);
    expect.same(String(size), 'Size(width=1, height=2, depth=3)');
    expect.equal(size.toObject(), { width: 1, height: 2, depth: 3 });
    expect.equal(size.replace({ across: 9 }), [9, 2, 3]);
    expect.equal(Size.fromObject({ across: 1, height: 2, depth: 3 }), [1, 2, 3]);
    expect.throws(
      () => size.replace({ width: 1, across: 2 }),
      TypeError,
      'Size: field across specified more than once',
    );
  }),

  own('an alias has no default of its own', ({ NamedTuple, field }, expect) => {
    expect.throws(
      () => NamedTuple('T', ['a', ['b', field({ index: 0, default: 1 })]]),
      TypeError,
      "T: 'b' is an alias, and cannot have a default",
    );
  }),

  own('fields are listed by position', ({ NamedTuple, field }, expect) => {
    const Row = NamedTuple('Row', [['b', field({ index: 1 })], ['a', field({ index: 0 })], 'c']);
    expect.equal(Row.fields, ['a', 'b', 'c']);
    expect.same(String(Row(1, 2, 3)), 'Row(a=1, b=2, c=3)');
  }),

  own('concat keeps gaps and aliases in place', ({ NamedTuple, field }, expect) => {
    const Left = NamedTuple('Left', [
      ['b', field({ index: 1 })],
      ['a', field({ index: 0 })],
      ['first', field({ index: 0 })],
    ]);
    class Right extends NamedTuple('Right', [['d', field({ index: 1 })]]) {}
    const Both = NamedTuple.concat('Both', Left, Right, NamedTuple('End', 'e', { defaults: [5] }));
    const both = Both(1, 2, 3, 4);
    expect.equal(both.toObject(), { a: 1, b: 2, d: 4, e: 5 });
    expect.same(both.first, 1);
    expect.same(Both.name, 'Both');
    expect.false(both instanceof Left);
    expect.equal(NamedTuple.concat('Again', Right)(1, 2).toObject(), { d: 2 });
    expect.equal(NamedTuple.concat('Empty').fields, []);
  }),

  own('concat takes no size and no review from its parts', ({ NamedTuple }, expect) => {
    const Open = NamedTuple('Open', 'a', {
      size: 'minimum',
      review: (items: number[]) => items.fill(0),
    });
    const Closed = NamedTuple.concat('Closed', Open);
    expect.equal(Closed(1), [1]);
    expect.throws(() => Closed(1, 2), TypeError);
  }),

  own(
    'concat refuses a clash or what is not a tuple type',
    ({ NamedTuple, ValueError }, expect) => {
      const Point = NamedTuple('Point', 'x y');
      expect.throws(
        () => NamedTuple.concat('T', Point, Point),
        ValueError,
        "Encountered duplicate field name: 'x'",
      );
      expect.throws(
        () => NamedTuple.concat('T', Point, null),
        TypeError,
        'T: expected a tuple type, not null',
      );
      expect.throws(
        () => NamedTuple.concat('T', Point(1, 2)),
        TypeError,
        'T: expected a tuple type, not Point(x=1, y=2)',
      );
      expect.throws(() => NamedTuple.concat(Point, Point), TypeError, /must be strings/);
    },
  ),
];
