import { describe, expect, test } from 'vitest';
import { createExpect } from './expect.ts';
import { show } from './show.ts';

function mismatchOf(name, args) {
  const heard = [];
  createExpect((mismatch) => heard.push(mismatch))[name](...args);
  expect(heard).toHaveLength(1);
  return heard[0];
}

class Member {
  value = 1;
  equals = () => true;
}
class DateMember extends Date {}
class AttributeError extends TypeError {}
AttributeError.prototype.name = 'AttributeError';

const raise = (error) => () => {
  throw error;
};
const loop = (...items) => Object.assign(items, { [items.length]: items });

// biome-ignore format: a row of argument lists reads best as a row
const CHECKS = {
  same: { holds: [[1, 1], [Number.NaN, Number.NaN]], fails: [[0, -0], [1, 1n], [[], []]] },
  notSame: { holds: [[[], []]], fails: [[1, 1]] },
  equal: {
    holds: [[[1, { a: 2, b: 3 }], [1, { b: 3, a: 2 }]], [new Map([[[1], 2]]), new Map([[[1], 2]])],
      [new Set([1]), new Set([1])], [new Date(1), new Date(1)], [Uint8Array.of(1), Uint8Array.of(1)],
      [loop(1), loop(1)]],
    fails: [[[1], [1n]], [[1], [1, undefined]], [{ a: undefined }, {}], [{ a: 1 }, { b: 1 }], [[], {}],
      [new Set([1, 2]), new Set([2, 1])], [new Map([[1, 2]]), new Map([[1, 3]])], [new Set([1]), [1]],
      [new Date(1), new Date(2)], [Uint8Array.of(1), Int8Array.of(1)], [loop(1), loop(2)],
      [new Member(), new Member()], [new DateMember(1), new DateMember(1)], [null, undefined]],
  },
  notEqual: { holds: [[[1], [2]]], fails: [[[1], [1]]] },
  ok: { holds: [[{}]], fails: [[0]] },
  true: { holds: [[true]], fails: [[1]] },
  false: { holds: [[false]], fails: [[undefined]] },
  match: { holds: [['abc', /b/], ['a.c', '.']], fails: [['abc', /^b/], ['abc', '.'], [1, /1/]] },
  throws: {
    holds: [[raise(new TypeError('no')), TypeError], [raise(new TypeError('no')), 'TypeError', 'no'],
      [raise(new AttributeError('not so')), AttributeError, /so/]],
    fails: [[() => 1, Error], [raise(new AttributeError()), TypeError], [raise(new AttributeError()), 'TypeError'],
      [raise(new TypeError()), AttributeError], [raise(new TypeError('not so')), TypeError, 'not'],
      [raise(new TypeError('no')), TypeError, /yes/], [raise({ name: 'TypeError' }), 'TypeError'],
      [() => new Member().missing(), TypeError], [() => new Member().missing.value, TypeError]],
  },
};

describe.each(Object.entries(CHECKS))('%s', (name, { holds, fails }) => {
  test.for(holds)('holds: %#', (args) => expect(mismatchOf(name, args)).toBeUndefined());
  test.for(fails)('fails: %#', (args) => expect(mismatchOf(name, args)).toBeDefined());
});

test('throws returns the error', () => {
  const error = new RangeError('far');
  expect(createExpect(() => {}).throws(raise(error), RangeError)).toBe(error);
});

test('a mismatch has its number, its label and both sides', () => {
  expect(mismatchOf('equal', [[1n, -0], { a: new Set(['b']) }, 'row 3'])).toEqual({
    reason: 'check 1 (row 3) failed',
    actual: '[1n, -0]',
    expected: '{ a: Set ["b"] }',
  });
  expect(mismatchOf('same', [[], []]).reason).toMatch('print alike but are not the same');
});

test('a value is shown even if it is cyclic, huge or broken', () => {
  const inspect = Symbol.for('nodejs.util.inspect.custom');
  expect(show(loop())).toBe('[[[[[[...]]]]]]');
  expect(show('x'.repeat(1e6))).toHaveLength(2003);
  expect(show([{ [inspect]: () => '<Color.RED: 1>' }])).toBe('[<Color.RED: 1>]');
  expect(show([{ [inspect]: raise(new Error()) }])).toBe('[[object that throws when it is read]]');
});
