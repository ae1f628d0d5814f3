import type { Loose } from '../../api.ts';
import { own, type Topic } from '../../case.ts';

/** Copies an array as lodash does, or with `from` as its prototype, as Jest does. */
function copyOf(array: Loose, from: Loose = array): Loose {
  const copy = new from.constructor(array.length);
  for (let index = 0; index < array.length; index++) copy[index] = array[index];
  return copy;
}

const MISSING = 'Point: values not provided for field(s): y';

export const clonerCases: Topic = [
  own('a tuple can be copied by its constructor and its length', async (api, expect) => {
    const { NamedTuple, field } = api;
    const Point = NamedTuple('Point', 'x y');
    const Any = NamedTuple('Any', 'x y', { size: 'variable' });
    class Vector extends Point {}
    const tuples = [
      Point(1, 2),
      NamedTuple('One', 'x')('a'),
      NamedTuple('Defaults', ['x', ['y', field({ default: 0 })]])(7, 8),
      Any(5),
      Any(5, 6, 7),
      new (Vector as Loose)(3, 4),
      (Vector as Loose).make([3, 4]),
    ];
    for (const tuple of [...tuples, NamedTuple('None', [])()]) {
      const prototype = Object.getPrototypeOf(tuple);
      const copies = [copyOf(tuple), copyOf(tuple, prototype)];
      await Promise.resolve();
      for (const copy of copies) {
        expect.equal([...copy], [...tuple]);
        expect.same(Object.getPrototypeOf(copy), prototype);
        expect.true(Object.isFrozen(copy));
      }
    }
  }),

  own('new with one item is not taken for a copy', ({ NamedTuple }, expect) => {
    const [Point, One] = [NamedTuple('Point', 'x y'), NamedTuple('One', 'x')];
    const [point, one] = [Point(1, 2), One('a')];
    for (const use of [copyOf, String, (tuple: Loose) => tuple.slice(), () => undefined]) {
      use(point);
      expect.throws(() => new Point(2), TypeError, MISSING);
      use(one);
      const made = new One(1);
      expect.equal([made.x, Object.isFrozen(made)], [1, true]);
    }
  }),

  own('a call that looks like a copy gives the right tuple or none', ({ NamedTuple }, expect) => {
    const [Point, One] = [NamedTuple('Point', 'x y'), NamedTuple('One', 'x')];
    expect.equal(new (One('a').constructor)(1), [1]);
    const unfilled = new (Point(1, 2).constructor)(2);
    for (const use of [() => unfilled.x, () => [...unfilled], () => JSON.stringify(unfilled)]) {
      expect.throws(use, TypeError, MISSING);
    }
    expect.throws(() => new (Point(1, 2).constructor)(3), TypeError, MISSING);
  }),

  own("new this.constructor gives a subclass's tuple, frozen at once", (api, expect) => {
    const { NamedTuple, field } = api;
    const Point: Loose = NamedTuple('Point', ['x', ['y', field({ default: 0 })]]);
    class Vector extends Point {}
    class Passing extends Point {
      constructor(x: unknown, y: unknown) {
        super(x ?? 0, y);
      }
    }
    // 2 is the length of these tuples, and so what a cloner would pass.
    for (const Type of [Point, Vector, Passing] as Loose[]) {
      const tuple = new Type(3, 4);
      for (const items of [[1, 5], [2, 5], [2, 2], [2, undefined], [7], ['2']]) {
        // Its base sees this call just as it sees a cloner's, whose copy the next case checks.
        if (Type === Passing && items[0] === 2 && items[1] === undefined) continue;
        for (const from of [tuple, Type.prototype]) {
          const made = new from.constructor(...items);
          expect.true(Object.isFrozen(made), `${Type.name} of ${items}`);
          expect.equal([...made], [items[0], items[1] ?? 0]);
          expect.same(Object.getPrototypeOf(made), Type.prototype);
        }
      }
    }
  }),

  own(
    'a tuple can be copied through a constructor that passes its arguments on',
    async (api, expect) => {
      class Point extends (api.NamedTuple('Point', 'x y') as Loose) {
        constructor(x: number, y: number) {
          super(...([x, y] as unknown as []));
        }
      }
      const tuple: Loose = new Point(5, 6);
      const made = [copyOf(tuple), new tuple.constructor(2, undefined)];
      await Promise.resolve();
      expect.equal(made, [
        [5, 6],
        [2, undefined],
      ]);
      for (const each of made) expect.true(each instanceof Point && Object.isFrozen(each));
    },
  ),

  own('new this.constructor is reviewed at once', ({ NamedTuple, ValueError }, expect) => {
    const review = ([low, high]: Loose) => {
      if (low > high) throw new ValueError('backwards');
    };
    class Range extends (NamedTuple('Range', 'low high', { review }) as Loose) {
      from(low: number): unknown {
        return new (this.constructor as Loose)(low, this.high);
      }
    }
    class Passing extends Range {
      constructor(low: number, high: number) {
        super(...([Math.trunc(low), high] as unknown as []));
      }
    }
    for (const Type of [Range, Passing] as Loose[]) {
      for (const low of [2, 3]) {
        expect.throws(() => new Type(0, 1).from(low), ValueError, 'backwards');
      }
    }
  }),

  own('0 is an item for the constructor of an empty tuple', ({ NamedTuple }, expect) => {
    const Any = NamedTuple('Any', 'x y', { size: 'variable' });
    const made = new (Any().constructor)(0);
    expect.equal([[...made], Object.isFrozen(made)], [[0], true]);
  }),
];
