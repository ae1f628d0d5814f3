import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { field, NamedTuple, repr, ValueError } from '@pyenum/named-tuple';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 300 });

const item = fc.jsonValue({ maxDepth: 2 });
const name = fc.oneof(
  fc.stringMatching(/^[a-h]\w{0,2}$/),
  fc.constantFrom('map', 'values', 'repr'),
);
const pairs = fc.uniqueArray(fc.tuple(name, item), { selector: ([key]) => key, maxLength: 8 });
const define = (entries) =>
  NamedTuple(
    'T',
    entries.map(([key]) => key),
  );
const itemsOf = (entries) => entries.map(([, value]) => value);

test('every way of making a tuple agrees with an array and an object', () => {
  check(pairs, (entries) => {
    const T = define(entries);
    const items = itemsOf(entries);
    const tuple = T(...items);
    expect([...tuple]).toEqual(items);
    expect(Object.entries(tuple.toObject())).toEqual(entries);
    for (const [key, value] of entries) expect(tuple[key]).toBe(value);
    deepStrictEqual(T.make(items), tuple);
    deepStrictEqual(T.fromObject(Object.fromEntries(entries.toReversed())), tuple);
    expect(JSON.stringify(tuple)).toBe(JSON.stringify(items));
    expect(inspect(tuple)).toBe(
      `T(${entries.map(([key, value]) => `${key}=${repr(value)}`).join(', ')})`,
    );
  });
});

test('replace is an object spread', () => {
  check(pairs, fc.infiniteStream(fc.boolean()), (entries, coins) => {
    const tuple = define(entries).make(itemsOf(entries));
    const changes = Object.fromEntries(
      entries.filter(() => coins.next().value).map(([key]) => [key, 'new']),
    );
    expect(tuple.replace(changes).toObject()).toEqual({ ...tuple.toObject(), ...changes });
    expect([...tuple]).toEqual(itemsOf(entries));
  });
});

test('a call succeeds exactly when its count suits the size and the defaults', () => {
  const size = fc.constantFrom('fixed', 'minimum', 'variable');
  check(fc.nat(4), fc.nat(4), fc.nat(9), size, (required, optional, count, size) => {
    const length = required + optional;
    const names = Array.from({ length }, (_, index) => `f${index}`);
    const T = NamedTuple('T', names, { size, defaults: Array(optional).fill('default') });
    const items = Array.from({ length: count }, (_, index) => index);
    const tooFew = count < required && (size !== 'variable' || optional > 0);
    if (tooFew || (count > length && size === 'fixed')) {
      expect(() => T(...items)).toThrow(/^T: /);
    } else {
      const filled = optional ? Math.max(length - count, 0) : 0;
      expect([...T(...items)]).toEqual([...items, ...Array(filled).fill('default')]);
    }
  });
});

test('each name reads its index, in a type and in a concatenation', () => {
  const indexes = fc.array(fc.nat(6), { maxLength: 6 });
  check(indexes, indexes, (left, right) => {
    const part = (prefix, list) =>
      NamedTuple(
        'T',
        list.map((index, at) => [prefix + at, field({ index })]),
      );
    const [offset, rest] = [left, right].map((list) => Math.max(-1, ...list) + 1);
    const Both = NamedTuple.concat('Both', part('a', left), part('b', right));
    const both = Both.make(Array(offset + rest).keys());
    expect(left.map((_, at) => both[`a${at}`])).toEqual(left);
    expect(right.map((_, at) => both[`b${at}`] - offset)).toEqual(right);
    expect(Both.fields).toHaveLength(new Set(left).size + new Set(right).size);
  });
});

test('compare is a total order that agrees with equals and intern', () => {
  const T = NamedTuple('T', 'a b');
  const number = fc.oneof(fc.nat(2), fc.bigInt(0n, 2n));
  const tuple = fc.tuple(number, fc.array(fc.constantFrom('a', 'b'), { maxLength: 2 })).map(T.make);
  check(tuple, tuple, tuple, (a, b, c) => {
    expect(a.compare(b) + b.compare(a)).toBe(0);
    expect(a.compare(b) === 0).toBe(a.equals(b));
    expect(T.intern(a) === T.intern(b)).toBe(a.equals(b));
    if (a.compare(b) <= 0 && b.compare(c) <= 0) expect(a.compare(c)).toBeLessThan(1);
  });
});

test('rename makes any header usable, and changes only what would be refused', () => {
  const word = fc.oneof(
    name,
    fc.string({ unit: 'binary', maxLength: 2 }),
    fc.constantFrom('__proto__', 'length', '_1'),
  );
  check(fc.array(word, { maxLength: 6 }), (header) => {
    const T = NamedTuple('T', header, { rename: true });
    const tuple = T.make(header.keys());
    expect(T.fields.map((key) => tuple[key])).toEqual([...header.keys()]);
    if (T.fields.some((key) => key.startsWith('_'))) {
      expect(() => NamedTuple('T', header)).toThrow(ValueError);
    } else {
      expect(NamedTuple('T', header).fields).toEqual(T.fields);
    }
  });
});

test("Node's strict equality tells types and items apart", () => {
  const [A, B] = [NamedTuple('A', 'x'), NamedTuple('B', 'x')];
  notDeepStrictEqual(A(1), A(2));
  notDeepStrictEqual(A(1), B(1));
});

test('assigning to a field throws in sloppy mode', () => {
  const tuple = NamedTuple('T', 'x')(1);
  expect(() => runInNewContext('tuple.x = 2', { tuple })).toThrow("can't set attribute");
});
