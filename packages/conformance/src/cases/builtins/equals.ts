import { own, type Topic } from '../../case.ts';

type Pairs = [a: unknown, b: unknown][];

class Point {
  x = 1;
}

const set = (...items: unknown[]) => new Set(items);
const map = (...entries: Pairs) => new Map(entries);
const bare = (fields: object) => Object.assign(Object.create(null), fields);

// biome-ignore format: a row of pairs reads best as a row
const KINDS: Record<string, () => { equal: Pairs; unequal: Pairs }> = {
  numbers: () => ({
    equal: [[1, 1], [0, -0], [Number.NaN, Number.NaN], [1n, 1], [2n ** 60n, 2 ** 60], [0n, -0]],
    unequal: [[1, 2], [1n, 2], [1n, 1.5], [2n ** 53n + 1n, 2 ** 53], [Number.NaN, 0], [10n ** 400n, Infinity]],
  }),
  'other primitives, without coercion': () => ({
    equal: [['a', 'a'], [true, true], [null, null], [undefined, undefined]],
    unequal: [['a', 'A'], [true, 1], [true, 1n], [false, 0], ['1', 1], ['1', 1n], ['', 0], [null, undefined],
      [Symbol('a'), Symbol('a')], [[1], 1], [['a'], 'a'], [{}, null], [[], undefined]],
  }),
  'boxed numbers and strings': () => ({
    equal: [[Object(1), 1], [Object(1), Object(1)], [Object(Number.NaN), Number.NaN], [Object('a'), 'a']],
    unequal: [[Object(1), 2], [Object(1), '1'], [Object('a'), Object('b')], [Object(Number.NaN), {}]],
  }),
  arrays: () => ({
    equal: [[[], []], [[1, ['a', 2n]], [1n, ['a', 2]]], [new Array(1), [undefined]]],
    unequal: [[[1], [2]], [[1, 2], [1, 3]], [[1, 2], [2, 1]], [[1], [1, undefined]], [new Array(1), [1]],
      [[], {}], [[1], { 0: 1, length: 1 }], [[1], set(1)]],
  }),
  'plain objects': () => ({
    equal: [[{}, {}], [{ a: 1, b: [2] }, { b: [2], a: 1n }], [bare({ a: 1 }), { a: 1 }],
      [{ equals: 1 }, { equals: 1 }]],
    unequal: [[{ a: 1, b: 2 }, { a: 1, b: 3 }], [{ a: 1 }, { a: 1, b: 2 }], [{ a: undefined }, { b: undefined }],
      [{ constructor: Object }, { a: 1 }], [{ x: 1 }, new Point()], [{}, map()], [{}, new Date(0)]],
  }),
  sets: () => ({
    equal: [[set(), set()], [set(1, 2), set(2, 1)], [set(1n, [2], [3]), set([3], [2], 1)]],
    unequal: [[set(1), set(2)], [set(1), set(1, 2)], [set(1, 2), set(1, 3)], [set([1], [1]), set([1], [2])],
      [set(1, 1n), set(1, 2)], [set(undefined), set(1)], [set(), map()], [set(1), map([1, 1])]],
  }),
  maps: () => ({
    equal: [[map(), map()], [map(['a', [1]], ['b', 2]), map(['b', 2n], ['a', [1]])],
      [map([[1], 'a'], [[1], 'b']), map([[1], 'b'], [[1], 'a'])]],
    unequal: [[map(['a', 1]), map(['a', 2])], [map(['a', 1]), map(['b', 1])], [map([[1], 'a']), map([[1], 'b'])],
      [map(['a', undefined]), map(['b', undefined])], [map(['a', 1]), map(['a', 1], ['b', 2])],
      [map(['a', 1]), { a: 1 }], [map(['a', 1]), [['a', 1]]]],
  }),
  dates: () => ({
    equal: [[new Date(5), new Date(5)], [new Date(Number.NaN), new Date(Number.NaN)]],
    unequal: [[new Date(5), new Date(6)], [new Date(5), 5], [new Date(5), [5]]],
  }),
  'typed arrays': () => ({
    equal: [[Uint8Array.of(1, 2), Uint8Array.of(1, 2)], [Uint8Array.of(1), BigInt64Array.of(1n)]],
    unequal: [[Uint8Array.of(1), Uint8Array.of(2)], [Uint8Array.of(1), Uint8Array.of(1, 0)], [Uint8Array.of(1), [1]]],
  }),
  'anything else, by identity': () => ({
    equal: [[Point, Point], [[Math.max], [Math.max]]],
    unequal: [[new Point(), new Point()], [() => 1, () => 1], [/a/, /a/],
      [new DataView(new ArrayBuffer(1)), new DataView(new ArrayBuffer(2))]],
  }),
};

export const equalsCases: Topic = [
  Object.entries(KINDS).map(([kind, make]) =>
    own(`equals on ${kind}`, ({ equals }, expect) => {
      for (const [verdict, pairs] of Object.entries(make())) {
        for (const [index, [a, b]] of pairs.entries()) {
          expect.same(equals(a, b), verdict === 'equal', `${verdict} pair ${index + 1}`);
          expect.same(equals(b, a), verdict === 'equal', `${verdict} pair ${index + 1}, swapped`);
        }
      }
    }),
  ),

  own('equals lets an equals method decide, on either side', ({ equals }, expect) => {
    class Word {
      text = 'yes';
      equals(other: unknown) {
        return String(other).toLowerCase() === this.text;
      }
    }
    expect.true(equals(new Word(), 'YES'));
    expect.true(equals('YES', new Word()));
    expect.false(equals(new Word(), 'no'));
    expect.false(equals(null, new Word()));
    expect.true(equals({ a: [set(new Word())] }, { a: [set('Yes')] }));
  }),

  own('equals puts an equals method before the content', ({ equals }, expect) => {
    const [never, always] = [{ equals: () => 0 }, { equals: () => 1 }];
    expect.false(equals(never, { ...never }));
    expect.false(equals([1], Object.assign([1], never)));
    expect.true(equals(never, always));
    expect.true(equals(always, never));
    expect.true(equals(never, never));
  }),

  own('equals prefers the branded method of another copy', ({ equals }, expect) => {
    const value = {
      [Symbol.for('pyenum.equals')]: (other: unknown) => other === 1,
      equals: 'data',
    };
    expect.true(equals(value, 1));
    expect.false(equals(value, { ...value }));
  }),

  own('equals asks only one of two arrays with a method', ({ equals }, expect) => {
    const answering = (answer: number) => Object.assign([1], { equals: () => answer });
    expect.false(equals(answering(0), answering(1)));
    expect.true(equals(answering(1), answering(0)));
    expect.true(equals([2], answering(1)));
    expect.true(equals(answering(0), { equals: () => true }));
    expect.true(equals({ equals: () => false }, answering(1)));
  }),

  own('equals ignores the equals method of a Buffer', ({ equals }, expect) => {
    class Bytes extends Uint8Array {
      equals(): never {
        throw new TypeError('takes only bytes');
      }
    }
    expect.true(equals(new Bytes([1]), Uint8Array.of(1)));
    expect.false(equals(new Bytes([1]), 'text'));
  }),

  own('equals passes on what an equals method throws, and recovers', ({ equals }, expect) => {
    const broken = {
      equals() {
        throw new SyntaxError('no answer');
      },
    };
    const [a, b]: [unknown[], unknown[]] = [[broken], [1]];
    expect.throws(() => equals(a, b), SyntaxError, 'no answer');
    a[0] = 2;
    expect.false(equals(a, b));
  }),
];
