import type { Api } from '../../api.ts';
import { port, type Topic } from '../../case.ts';

const id = (method: string) => `aenum.TestNamedTuple.${method}`;

function defineParts({ NamedTuple, field }: Api) {
  const define = (name: string, defaults: Record<string, number>) =>
    NamedTuple(
      name,
      Object.entries(defaults).map(([key, value]) => [
        key,
        field({ default: value, doc: `The ${key}` }),
      ]),
    );
  return {
    Point: define('Point', { x: 1, y: -1 }),
    Color: define('Color', { r: 11, g: 29, b: 37 }),
  };
}

export const aenumMethodCases: Topic = [
  port(id('test_contains'), ({ NamedTuple }, expect) => {
    const book = NamedTuple('Book', 'title author genre')('Emma', 'Austen', 'novel');
    for (const item of ['Emma', 'Austen', 'novel']) expect.true(book.includes(item));
  }),

  port(
    id('test_combining_namedtuples'),
    { omits: 'joining by inheritance: a class has one base, and its body declares no items' },
    (api, expect) => {
      const { Point, Color } = defineParts(api);
      const Pixel = api.NamedTuple.concat('Pixel', Point, Color);
      expect.equal(Pixel.fields, ['x', 'y', 'r', 'g', 'b']);
      expect.equal(Pixel.defaults, { x: 1, y: -1, r: 11, g: 29, b: 37 });
      expect.equal(Pixel.docs, { x: 'The x', y: 'The y', r: 'The r', g: 'The g', b: 'The b' });
    },
  ),

  port(
    id('test_function_api_type'),
    { differs: 'methods come from a subclass, not from a `type` option' },
    ({ NamedTuple }, expect) => {
      class Row extends NamedTuple('Row', 'a c e') {
        backwards() {
          return this.slice().reverse();
        }
      }
      expect.equal(Row.make([1, 2, 3]).backwards(), [3, 2, 1]);
    },
  ),

  port(id('test_asdict'), (api, expect) => {
    const { Point, Color } = defineParts(api);
    const pixel = api.NamedTuple.concat('Pixel', Point, Color)(99, -101, 255, 128, 0);
    expect.equal(pixel.toObject(), { x: 99, y: -101, r: 255, g: 128, b: 0 });
  }),

  port(id('test_make'), (api, expect) => {
    const { Point } = defineParts(api);
    expect.equal(Point(4, 5), [4, 5]);
    expect.equal(Point.make([4, 5]), [4, 5]);
  }),

  port(id('test_replace'), (api, expect) => {
    expect.equal(defineParts(api).Color(127, 0, 127).replace({ g: 127 }), [127, 127, 127]);
  }),
];
