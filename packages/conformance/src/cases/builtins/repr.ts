import { own, type Topic } from '../../case.ts';

class Point {
  x = 1;
  y = 'two';
}

const SPELLINGS: Record<string, () => [value: unknown, expected: string][]> = {
  constants: () => [
    [true, 'true'],
    [false, 'false'],
    [null, 'null'],
    [undefined, 'undefined'],
    [Symbol('tag'), 'Symbol(tag)'],
  ],
  numbers: () => [
    [0, '0'],
    [-0, '-0'],
    [-2.5, '-2.5'],
    [Number.NaN, 'NaN'],
    [-Infinity, '-Infinity'],
    [-(2n ** 70n), '-1180591620717411303424'],
  ],
  arrays: () => [
    [[], '[]'],
    [[1, 'a', [2n, null]], "[1, 'a', [2, null]]"],
    [new Array(2), '[undefined, undefined]'],
  ],
  'plain objects': () => [
    [{}, '{}'],
    [{ b: 1, a: { c: 'x' } }, "{ b: 1, a: { c: 'x' } }"],
    [Object.assign(Object.create(null), { a: 1 }), '{ a: 1 }'],
    [{ repr: 'data', constructor: Point }, "{ repr: 'data', constructor: <class 'Point'> }"],
  ],
  'keys, quoted unless they are identifiers': () => [
    [{ _a1: 1, $b$: 2, Camel: 3 }, '{ _a1: 1, $b$: 2, Camel: 3 }'],
    [{ 'a-b': 1, '1a': 2, 'a ': 3, '': 4 }, "{ 'a-b': 1, '1a': 2, 'a ': 3, '': 4 }"],
  ],
  'sets and maps': () => [
    [new Set(), 'Set(0) {}'],
    [new Set(['b', 1]), "Set(2) { 'b', 1 }"],
    [new Map(), 'Map(0) {}'],
    [new Map().set('a', [1]).set(2, 'b'), "Map(2) { 'a' => [1], 2 => 'b' }"],
    [new (class Bag extends Set {})([1]), 'Bag(1) { 1 }'],
  ],
  'typed arrays': () => [
    [Uint8Array.of(1, 255), 'Uint8Array(2) [1, 255]'],
    [BigInt64Array.of(-1n), 'BigInt64Array(1) [-1]'],
    [new DataView(new ArrayBuffer(1)), 'DataView {}'],
  ],
  'dates, patterns and errors': () => [
    [new Date(Date.UTC(2021, 11, 25)), '2021-12-25T00:00:00.000Z'],
    [new Date(Number.NaN), 'Invalid Date'],
    [/a+/g, '/a+/g'],
    [new RangeError('too far'), 'RangeError: too far'],
  ],
  'classes, functions and instances': () => [
    [Point, "<class 'Point'>"],
    [Date, "<class 'Date'>"],
    [function area() {}, '<function area>'],
    [Math.max, '<function max>'],
    [new Point(), "Point { x: 1, y: 'two' }"],
    [Object.create(Object.create(Object.create(null))), '{}'],
  ],
};

export const reprCases: Topic = [
  Object.entries(SPELLINGS).map(([kind, rows]) =>
    own(`repr of ${kind}`, ({ repr }, expect) => {
      for (const [value, expected] of rows()) expect.same(repr(value), expected);
    }),
  ),

  own('repr calls a repr method, at any depth', ({ repr }, expect) => {
    class Named extends Point {
      repr() {
        return `Named(${repr(this.y)})`;
      }
    }
    expect.same(repr(new Named()), "Named('two')");
    expect.same(repr([{ a: new Named() }]), "[{ a: Named('two') }]");
    expect.same(repr(Named), "<class 'Named'>");
    expect.same(repr(Object.assign([1], { repr: () => 'list' })), 'list');
    expect.same(repr(Object.assign(() => 1, { repr: () => 'callable' })), 'callable');
  }),

  own('repr prefers the branded method of another copy', ({ repr }, expect) => {
    const value = { [Symbol.for('pyenum.repr')]: () => '<Other.A: 1>', repr: () => 'hidden' };
    expect.same(repr(value), '<Other.A: 1>');
  }),

  own('repr passes on what a repr method throws, and recovers', ({ repr }, expect) => {
    const broken = {
      repr() {
        throw new SyntaxError('no text');
      },
    };
    const list: unknown[] = [broken];
    expect.throws(() => repr(list), SyntaxError, 'no text');
    list[0] = 1;
    expect.same(repr(list), '[1]');
  }),
];
