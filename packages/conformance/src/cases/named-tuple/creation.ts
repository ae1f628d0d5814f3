import { own, type Topic } from '../../case.ts';

export const creationCases: Topic = [
  own('a call and new make the same', ({ NamedTuple }, expect) => {
    const One = NamedTuple('One', 'count');
    for (const one of [One(3), new One(3), One.make([3]), One.fromObject({ count: 3 })]) {
      expect.equal(one, [3]);
      expect.same(Object.getPrototypeOf(one), One.prototype);
      expect.same(one.constructor, One);
      expect.true(Object.isFrozen(one));
    }
  }),

  own('a wrong count names the tuple and the fields', ({ NamedTuple }, expect) => {
    const Box = NamedTuple('Box', 'w h d');
    expect.throws(() => Box(1), TypeError, 'Box: values not provided for field(s): h, d');
    expect.throws(() => Box(1, 2, 3, 4), TypeError, 'Box: 3 fields expected, 4 received');
    expect.throws(
      () => Box.fromObject({ h: 1 }),
      TypeError,
      'Box: values not provided for field(s): w, d',
    );
  }),

  own('an unknown field is named', ({ NamedTuple }, expect) => {
    const Point = NamedTuple('Point', 'x y');
    const text = "Point: Got unexpected field names: ['z', 'w']";
    expect.throws(() => Point.fromObject({ z: 1, x: 1, w: 2 }), TypeError, text);
    expect.throws(() => Point(1, 2).replace({ z: 1, x: 1, w: 2 }), TypeError, text);
    for (const key of ['toString', 'constructor', 'hasOwnProperty', '__proto__', 'length', '0']) {
      expect.throws(() => Point(1, 2).replace({ [key]: 1 }), TypeError, /unexpected field names/);
    }
  }),

  own('fromObject and replace take an object', ({ NamedTuple }, expect) => {
    const Point = NamedTuple('Point', 'x', { defaults: [0] });
    expect.throws(
      () => Point.fromObject(null),
      TypeError,
      'Point: expected an object of fields, not null',
    );
    for (const values of [undefined, 1, [], new Map([['x', 1]])]) {
      expect.throws(() => Point(1).replace(values), TypeError, /expected an object of fields/);
    }
    expect.equal(Point.fromObject(Object.create({ x: 5 })), [0]);
  }),

  own('undefined takes the default and null does not', ({ NamedTuple, field }, expect) => {
    const Row = NamedTuple('Row', [
      ['a', field({ default: 1 })],
      'b',
      ['c', field({ default: undefined })],
    ]);
    expect.equal(Row(undefined, 2), [1, 2, undefined]);
    expect.equal(Row(null, 2, 3), [null, 2, 3]);
    expect.equal(Row.make([undefined, 2, 3]), [1, 2, 3]);
    expect.equal(Row.fromObject({ a: undefined, b: 2 }), [1, 2, undefined]);
    expect.equal(Row(5, 2, 3).replace({ a: undefined }), [1, 2, 3]);
    expect.equal(Row.defaults, { a: 1, c: undefined });
    expect.equal(Object.keys(Row(1, 2)), ['0', '1', '2']);
  }),

  own('undefined is an item where there is no default', ({ NamedTuple }, expect) => {
    const Pair = NamedTuple('Pair', 'a b');
    expect.equal(Pair(undefined, undefined), [undefined, undefined]);
    expect.equal(Pair.fromObject({ a: undefined, b: 1 }).replace({ b: 2 }), [undefined, 2]);
  }),

  own('make takes any iterable with an item for every field', ({ NamedTuple }, expect) => {
    const Point = NamedTuple('Point', 'x y z', { defaults: [0] });
    expect.equal(Point.make(new Set([1, 2, 3])), [1, 2, 3]);
    expect.equal(Point.make('abc'), ['a', 'b', 'c']);
    expect.throws(
      () => Point.make([1]),
      TypeError,
      'Point: values not provided for field(s): y, z',
    );
    expect.throws(() => Point.make(3), TypeError, 'Point: expected an iterable, not 3');
    expect.throws(() => Point.make(null), TypeError, 'Point: expected an iterable, not null');
  }),

  own("the caller's values are neither frozen nor changed", ({ NamedTuple }, expect) => {
    const Bag = NamedTuple('Bag', 'items label', { defaults: ['none'] });
    const items = [1];
    const row = [items, undefined];
    const bag = Bag.make(row);
    expect.same(bag.items, items);
    expect.false(Object.isFrozen(items) || Object.isFrozen(row));
    expect.equal(row, [[1], undefined]);
    expect.equal(
      [bag.replace({ label: 'new' }), bag],
      [
        [[1], 'new'],
        [[1], 'none'],
      ],
    );
  }),

  own('review sees every way of making a tuple, before the defaults', ({ NamedTuple }, expect) => {
    const seen: unknown[] = [];
    const Pair = NamedTuple('Pair', 'a b', {
      defaults: [0],
      review: (items: unknown[]) => seen.push([...items]),
    });
    Pair(1).replace({ a: 2 });
    Pair.make([3, 4]);
    Pair.fromObject({ a: 5 });
    expect.equal(seen, [
      [1, undefined],
      [2, 0],
      [3, 4],
      [5, undefined],
    ]);
  }),

  own('review may change or refuse the items', ({ NamedTuple }, expect) => {
    const define = (review: (items: number[]) => unknown) =>
      NamedTuple('Span', 'low high', { review });
    expect.equal(define((items) => items.sort())(2, 1), [1, 2]);
    expect.throws(
      () => define((items) => items.push(0))(1, 2),
      TypeError,
      'Span: 2 fields expected, 3 received',
    );
    expect.throws(() => define((items) => items.pop())(1, 2), TypeError, /field\(s\): high$/);
    const Never = define(() => {
      throw new RangeError('no');
    });
    expect.throws(() => Never(1, 2), RangeError, 'no');
  }),
];
