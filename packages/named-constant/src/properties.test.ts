import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import { constant, NamedConstant } from '@pyenum/named-constant';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 300 });

// Few distinct values, so that repeats and hits are common.
const scalar = fc.constantFrom(0, 1, '1', '', true, null, undefined, Number.NaN);
const value = fc.oneof(scalar, fc.array(scalar, { maxLength: 2 }));
const source = (name) => fc.dictionary(name, value, { noNullPrototype: true });

test('a look-up finds what a scan finds', () => {
  check(source(fc.stringMatching(/^[A-Z]{1,2}$/)), value, (values, wanted) => {
    const K = NamedConstant('K', values);
    const first = Object.keys(values).find((name) => isDeepStrictEqual(values[name], wanted));
    expect(K.get(wanted)?.name).toBe(first);
    expect(K.has(wanted)).toBe(first !== undefined);
  });
});

test('a group gives back its definition, whatever its names hide', () => {
  const statics = fc.constantFrom('name', 'length', 'size', 'get', 'members', 'caller', 'valueOf');
  const name = fc.oneof(
    statics,
    fc.string().filter((text) => !text.startsWith('_')),
  );
  check(source(name), (values) => {
    const entries = Object.entries(values);
    const K = NamedConstant(
      'K',
      Object.fromEntries(entries.map(([key, item]) => [key, constant(item, key)])),
    );
    expect(Object.entries({ ...K })).toEqual(entries);
    expect([...K]).toEqual(entries.map(([key, item]) => ({ name: key, value: item, doc: key })));
  });
});

test('rebinding throws in sloppy mode', () => {
  const K = NamedConstant('K', { A: 1 });
  expect(() => runInNewContext('K.A = 2', { K })).toThrow('cannot rebind constant <K.A>');
});
