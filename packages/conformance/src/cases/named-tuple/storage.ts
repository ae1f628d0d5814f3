import type { Api, Loose } from '../../api.ts';
import { own, port, type Topic } from '../../case.ts';
import type { Expect } from '../../expect.ts';

/** Checks that the codec gives back an equal tuple of the same class, and returns it. */
function roundTrip({ createCodec }: Api, expect: Expect, tuple: Loose): Loose {
  const codec = createCodec({ Type: tuple.constructor });
  const copy = codec.parse(codec.stringify(tuple));
  expect.equal(copy, tuple);
  expect.same(copy.constructor, tuple.constructor);
  return copy;
}

export const storageCases: Topic = [
  port('test_collections.TestNamedTuple.test_pickle', (api, expect) => {
    const copy = roundTrip(api, expect, api.NamedTuple('Triple', 'x y z')(10, 20, 30));
    expect.equal(copy.toObject(), { x: 10, y: 20, z: 30 });
  }),

  port(
    'test_collections.TestNamedTuple.test_copy',
    { differs: 'structuredClone keeps no prototype, so a deep copy goes through make' },
    ({ NamedTuple }, expect) => {
      const Triple = NamedTuple('Triple', 'x y z');
      const triple = Triple(10, 20, 30);
      const clone = Reflect.get(globalThis, 'structuredClone');
      for (const copy of [triple.replace({}), Triple.make(clone(triple))]) {
        expect.true(copy.equals(triple));
        expect.equal(copy.constructor.fields, ['x', 'y', 'z']);
      }
    },
  ),

  port('aenum.TestNamedTuple.test_pickle_namedtuple_with_module', (api, expect) => {
    roundTrip(api, expect, api.NamedTuple('Plant', 'family genus species')('a', 'b', 'c'));
  }),

  port('aenum.TestNamedTuple.test_pickle_namedtuple_without_module', (api, expect) => {
    class Plant extends api.NamedTuple('Plant', 'family genus species') {}
    roundTrip(api, expect, Plant.make(['a', 'b', 'c']));
  }),

  port('aenum.TestNamedTuple.test_subclassing', (api, expect) => {
    class Name extends api.NamedTuple('Name', 'first last') {
      head() {
        return this[0];
      }
    }
    class Author extends Name {}
    const author = (Author as Loose).make(['Jane', 'Austen']);
    expect.equal([author.first, author.head()], ['Jane', 'Jane']);
    roundTrip(api, expect, author);
  }),

  own('the codec keeps gaps, extra items and short tuples', (api, expect) => {
    const { NamedTuple, field } = api;
    roundTrip(api, expect, NamedTuple('Gapped', [['b', field({ index: 1 })]])(1, 2));
    roundTrip(api, expect, NamedTuple('Long', 'a', { size: 'minimum' })(1, 2, 3));
    roundTrip(api, expect, NamedTuple('Short', 'a b', { size: 'variable' })(1));
    roundTrip(api, expect, NamedTuple('Hiding', 'map forEach toJSON entries')(1, 2, 3, 4));
  }),

  own('a tuple keeps its fields as the value of a member', ({ NamedTuple, Enum }, expect) => {
    const Point = NamedTuple('Point', 'x y');
    const Corner = Enum('Corner', { NEAR: Point(0, 0), FAR: Point(4, 3) });
    expect.same(Corner.FAR.value.x, 4);
    expect.true(Corner.FAR.value instanceof Point);
    expect.same(Corner(Point(4, 3)), Corner.FAR);
    expect.same(Corner([4, 3]), Corner.FAR);
  }),
];
