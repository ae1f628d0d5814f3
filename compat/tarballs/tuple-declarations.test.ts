import { expect, test } from 'vitest';
import { project } from '../../harness/project.ts';
import { tarballs } from '../../harness/tarballs.ts';

const LIBRARY = `
import { constant, defineConstants, NamedConstant, skip } from '@pyenum/named-constant';
import { field, NamedTuple, TupleSize } from '@pyenum/named-tuple';

export const height = field({ default: 0 });
export const Point = NamedTuple('Point', [['x', field<number>()], ['y', height]]);
export const origin = Point(0);
export const moved = origin.replace({ x: 1 });
export const { make, fields, defaults, docs } = Point;
export class Vector extends NamedTuple('Vector', [['x', field<number>()]]) {
  flip() { return this.replace({ x: -this.x }); }
}
export const chart = NamedTuple('Chart', 'values equals replace')(1, 2, 3);
export const short = NamedTuple('Short', 'a b', { size: TupleSize.variable })(1);
export const Gapped = NamedTuple('Gapped', [['b', field({ index: 1 })], ['c', field({ index: 1 })]]);
export const Loose = NamedTuple('Loose', [['b', field<string>({ index: 1 })]]);
export const Pair = NamedTuple.concat('Pair', Point, Gapped);
export const Row = NamedTuple('Row', String('a b'));
export const wrap = <T>() => NamedTuple('Box', [['item', field<T>()]]);
export const unwrap = (value: unknown) => (value instanceof NamedTuple ? value : undefined);

export const body = { PORT: constant(5432), note: skip('text') };
export const Db = NamedConstant('Db', { ...body, size: 3 });
export const port = Db(5432);
export const records = [...Db];
export const { fromName, toObject, members } = Db;
export const Circle = defineConstants(class {}, { PI: constant(3.14) });
`;

const CONSUMER = `
import { chart, Circle, Db, origin, Pair, Point, Vector, wrap } from './out/library.js';

export const y: number = Point(1).y + origin[1] + Pair(1, 2, 3, 4).x + Vector.make([1]).flip().x;
export const item: string = wrap<string>()('text').item;
export const constants: [5432, 3, 3.14] = [Db.PORT, Db.size, Circle.PI];
// @ts-expect-error
Point('1');
// @ts-expect-error
chart.values();
// @ts-expect-error
Db.HOST;
`;

const { compile, install, read } = project();

test('a package that exports tuples and constants emits declarations that keep their types', () => {
  install(...tarballs('builtins', 'named-tuple', 'named-constant'));
  expect(compile({ 'library.ts': LIBRARY })).toBe('');
  expect(read('out/library.d.ts')).not.toMatch(/\bany\b/);
  expect(compile({ 'consumer.ts': CONSUMER })).toBe('');
});
