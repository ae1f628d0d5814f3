import { own, type Topic } from '../../case.ts';
import { stored } from './codec-text.ts';

export const codecTupleCases: Topic = [
  own('the codec stores a named tuple as its items', ({ NamedTuple, createCodec }, expect) => {
    const Point = NamedTuple('Point', 'x y');
    const { stringify, parse } = createCodec({ Point });
    const text = stored('{"$":"tuple","type":"Point","items":[1,[2]]}');
    expect.same(stringify(Point(1, [2])), text);
    expect.true(parse(text) instanceof Point);
    expect.equal(parse(text).y, [2]);
    expect.same(parse(stringify(Point)), Point);
  }),

  own('a subclass of a tuple is a type of its own', ({ NamedTuple, createCodec }, expect) => {
    const Point = NamedTuple('Point', 'x y');
    class Vector extends Point {}
    const vector = Vector.make([1, 2]);
    const { stringify, parse } = createCodec({ Point, Vector });
    expect.true(parse(stringify(vector)) instanceof Vector);
    const unregistered = /^cannot write data: the type 'Vector' is not registered/;
    expect.throws(() => createCodec({ Point }).stringify(vector), TypeError, unregistered);
  }),

  own('tuples and members nest in each other', ({ Enum, NamedTuple, createCodec }, expect) => {
    const Pair = NamedTuple('Pair', 'left right');
    const Corner = Enum('Corner', { ORIGIN: Pair(0, 0) });
    for (const by of ['value', 'name']) {
      const { stringify, parse } = createCodec({ Pair, Corner }, { by });
      const { pair } = parse(stringify({ pair: Pair(Corner.ORIGIN, Pair(1n, null)) }));
      expect.same(pair.left, Corner.ORIGIN);
      expect.same(pair.right.left, 1n);
    }
  }),

  own('a tuple that make would change is refused', ({ NamedTuple, createCodec }, expect) => {
    const Price = NamedTuple('Price', 'amount');
    class Cents extends Price {
      static make([amount]: [number]) {
        if (amount < 0) throw new RangeError('negative');
        return Reflect.construct(Cents, [amount * 100]);
      }
    }
    const { stringify } = createCodec({ Cents });
    const message = 'cannot write data: Cents.make does not rebuild it from its items';
    for (const amount of [1, -1]) {
      expect.throws(() => stringify(Reflect.construct(Cents, [amount])), TypeError, message);
    }
  }),

  own('a stored tuple that no longer fits is an error', (api, expect) => {
    const { Enum, NamedTuple, createCodec, ValueError } = api;
    const { parse } = createCodec({
      Point: NamedTuple('Point', 'x y'),
      Color: Enum('Color', 'RED'),
    });
    const open = (tag: object) => () => parse(stored(JSON.stringify(tag)));
    const error = expect.throws(open({ $: 'tuple', type: 'Point', items: [1, 2, 3] }), ValueError);
    expect.same(error.message, `cannot read data: ${error.cause.message}`);
    const notTuple = "cannot read data: 'Color' is stored as a named tuple, but is not one";
    expect.throws(open({ $: 'tuple', type: 'Color', items: [] }), ValueError, notTuple);
    const notEnum = "cannot read data: 'Point' is stored as an enum, but is not one";
    expect.throws(open({ $: 'member', type: 'Point', value: 1 }), ValueError, notEnum);
  }),
];
