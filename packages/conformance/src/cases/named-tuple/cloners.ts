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
    for (const tuple of [...tuples, Any()]) {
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
];
