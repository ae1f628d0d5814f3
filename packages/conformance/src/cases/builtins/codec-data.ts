import { own, type Topic } from '../../case.ts';
import { stored } from './codec-text.ts';

export const codecDataCases: Topic = [
  own('the codec writes and reads each built-in value as documented', ({ createCodec }, expect) => {
    const { stringify, parse } = createCodec({});
    const rows: [unknown, string][] = [
      [null, 'null'],
      [[true, false, 0, -1.5, 'a"\n', [], {}], '[true,false,0,-1.5,"a\\"\\n",[],{}]'],
      [{ b: 1, a: { '': [2] } }, '{"b":1,"a":{"":[2]}}'],
      ['\ud800😀', '"\\ud800😀"'],
      [undefined, '{"$":"undefined"}'],
      [{ a: undefined }, '{"a":{"$":"undefined"}}'],
      [Number.NaN, '{"$":"number","value":"NaN"}'],
      [Infinity, '{"$":"number","value":"Infinity"}'],
      [-Infinity, '{"$":"number","value":"-Infinity"}'],
      [-0, '{"$":"number","value":"-0"}'],
      [0n, '{"$":"bigint","value":"0"}'],
      [-(2n ** 64n), '{"$":"bigint","value":"-18446744073709551616"}'],
      [new Date(1), '{"$":"date","value":"1970-01-01T00:00:00.001Z"}'],
      [new Date(Number.NaN), '{"$":"date","value":null}'],
      [new Set([2, [1]]), '{"$":"set","items":[2,[1]]}'],
      [new Map(), '{"$":"map","entries":[]}'],
      [
        new Map<unknown, unknown>([
          [[1], 2],
          ['k', [3]],
        ]),
        '{"$":"map","entries":[[[1],2],["k",[3]]]}',
      ],
      [Uint8Array.of(0, 255), '{"$":"typed","type":"Uint8Array","items":[0,255]}'],
    ];
    for (const [value, json] of rows) {
      expect.same(stringify(value), stored(json));
      expect.equal(parse(stored(json)), value, json);
    }
  }),

  own('the codec keeps the class of a typed array', ({ createCodec }, expect) => {
    const { stringify, parse } = createCodec({});
    const arrays = [
      ...[Int8Array, Int16Array, Int32Array].map((Type) => Type.of(-1, 2)),
      ...[Uint8ClampedArray, Uint16Array, Uint32Array].map((Type) => Type.of(1, 2)),
      ...[Float32Array, Float64Array].map((Type) => Type.of(0.1, -0, Number.NaN)),
      ...[BigInt64Array, BigUint64Array].map((Type) => Type.of(1n, 2n ** 62n)),
    ];
    expect.equal(parse(stringify(arrays)), arrays);
  }),

  own('the codec keeps an object without a prototype', ({ createCodec }, expect) => {
    const { stringify, parse } = createCodec({});
    const text = stringify(Object.assign(Object.create(null), { a: 1, $: 2 }));
    expect.same(text, stored('{"$":"dictionary","value":{"a":1,"$$":2}}'));
    expect.equal(parse(text), { a: 1, $: 2 });
    expect.same(Object.getPrototypeOf(parse(text)), null);
  }),

  own('data that looks like a tag comes back as data', ({ createCodec }, expect) => {
    const { stringify, parse } = createCodec({});
    const data = { $: 'undefined', $$: 1, $ref: 2, cost$: 3 };
    expect.same(stringify(data), stored('{"$$":"undefined","$$$":1,"$ref":2,"cost$":3}'));
    expect.equal(parse(stringify(data)), data);
    const envelope = JSON.parse(stringify(new Set([1n])));
    expect.equal(parse(stringify(envelope)), envelope);
  }),

  own('the codec keeps inherited names as ordinary keys', ({ createCodec }, expect) => {
    const { stringify, parse } = createCodec({});
    const json = '{"__proto__":{"admin":true},"constructor":1,"hasOwnProperty":2,"toJSON":3}';
    const data = parse(stored(json));
    expect.same(Object.getPrototypeOf(data), Object.getPrototypeOf(parse(stored('{}'))));
    expect.same(data.admin, undefined);
    expect.same(stringify(data), stored(json));
  }),

  own('the codec copies an object that appears twice', ({ createCodec }, expect) => {
    const { stringify, parse } = createCodec({});
    const shared = [1];
    const [first, second] = parse(stringify([shared, shared]));
    expect.equal([first, second], [[1], [1]]);
    expect.notSame(first, second);
  }),

  own(
    'the codec stores enumerable properties, a getter as its value',
    ({ createCodec }, expect) => {
      const data = Object.defineProperties(
        {},
        {
          area: { get: () => 6, enumerable: true },
          cache: { value: 1 },
          [Symbol('id')]: { value: 2 },
        },
      );
      expect.same(createCodec({}).stringify(data), stored('{"area":6}'));
    },
  ),

  own('the codec refuses a value that would not come back', ({ createCodec }, expect) => {
    const { stringify } = createCodec({});
    class User {
      toJSON() {
        return 'user';
      }
    }
    class List extends Array {}
    const rows: [unknown, string][] = [
      [() => 1, 'function'],
      [User, 'function'],
      [Symbol('id'), 'symbol'],
      [new User(), 'User'],
      [new List(), 'List'],
      [Object.create({ inherited: 1 }), 'Object'],
      [/a/, 'RegExp'],
      [new Error('no'), 'Error'],
      [new WeakMap(), 'WeakMap'],
      [new ArrayBuffer(1), 'ArrayBuffer'],
    ];
    for (const [value, type] of rows) {
      const message = `cannot write data[0]: a value of type '${type}' cannot be stored; convert it to plain data`;
      expect.throws(() => stringify([value]), TypeError, message);
    }
    expect.throws(() => stringify({ toJSON: () => 1 }), TypeError, /^cannot write data\.toJSON: /);
    expect.throws(
      () => stringify(Object.create(Object.create(null))),
      TypeError,
      /cannot be stored/,
    );
  }),

  own('the codec refuses a property or a hole that would be lost', ({ createCodec }, expect) => {
    const { stringify } = createCodec({});
    for (const value of [[1], new Date(0), new Set([1]), new Map([[1, 2]]), Uint8Array.of(1)]) {
      const message = "cannot write data: its property 'note' would be lost";
      expect.throws(() => stringify(Object.assign(value, { note: 1 })), TypeError, message);
    }
    const symbolKey = 'cannot write data: its property Symbol(id) would be lost';
    expect.throws(() => stringify({ a: 1, [Symbol('id')]: 1 }), TypeError, symbolKey);
    const hole = 'cannot write data[1]: it is a hole in a sparse array';
    expect.throws(() => stringify(Object.assign([1], { length: 2 ** 32 - 1 })), TypeError, hole);
  }),

  own('the codec gives the path to what it refuses', ({ createCodec }, expect) => {
    const { stringify } = createCodec({});
    const bad = Symbol('bad');
    const rows: [unknown, string][] = [
      [{ Users: [1, { a_$1: bad }] }, 'data.Users[1].a_$1'],
      [{ 'a b': { 7: bad } }, "data['a b']['7']"],
      [new Set([1, bad]), 'data.keys()[1]'],
      [new Map([[bad, 1]]), 'data.keys()[0]'],
      [
        new Map<number, unknown>([
          [1, 1],
          [2, bad],
        ]),
        'data.values()[1]',
      ],
      [{ ['k'.repeat(300)]: bad }, `data.${'k'.repeat(192)}...`],
    ];
    for (const [value, path] of rows) {
      const error = expect.throws(() => stringify(value), TypeError);
      expect.match(error.message, `cannot write ${path}: `);
    }
  }),

  own('the codec refuses a cycle', ({ createCodec, ValueError }, expect) => {
    const list: unknown[] = [];
    list.push({ list });
    const message = 'cannot write data[0].list: it contains itself';
    expect.throws(() => createCodec({}).stringify(list), ValueError, message);
  }),
];
