// The fast path changes no answer, so these tests close the slow one to see that it is taken.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { allocate } from '../combinations/allocate.ts';
import { wordsOf } from '../combinations/words.ts';
import { IntFlag } from '../index.ts';

const closed = () => assert.fail('the slow path was taken');

test('an operation on two words makes no bigint once its result is in use', () => {
  const F = IntFlag('F', 'A', { bigint: true });
  for (const top of [0n, 1n << 32n, 3n << 61n]) {
    const [left, right] = [top | 3n, (top & (top - 1n)) | 6n];
    for (const b of top ? [F(right)] : [F(right), Number(right)]) {
      const run = (a) => [a.or(b), a.and(b), a.xor(b), a.without(b), a.has(b), a.hasAny(b)];
      // Results come to the front at their second use, and again after it has grown.
      const [expected] = Array.from({ length: 6 }, () => run(F(left)));
      const results = run(Object.create(F(left), { _bits_: { get: closed } }));
      assert.ok(results.every((result, at) => result === expected[at]));
    }
  }
});

test('a look-up of a value in use does not go to the boundary', () => {
  for (const value of [0, 5, 2 ** 40 + 5, 5n, 2n ** 100n]) {
    const F = IntFlag('F', 'A', { bigint: true });
    const [flag] = [F(value), F(value)];
    Object.defineProperty(flag._space_, 'mask', { get: closed });
    assert.ok(F(value) === flag);
  }
});

test('two wide values that share their words stay apart', () => {
  const F = IntFlag('F', { A: 1n });
  const values = [0n, 1n, 2n, 3n].map((times) => times * (2n ** 63n - 25n) + 5n);
  assert.deepEqual(wordsOf(values[1]), wordsOf(values[2]));
  const thrice = [...values, ...values, ...values];
  const results = thrice.map((value) => F(value).or(F.none).value);
  assert.deepEqual(results, thrice);
  assert.equal(F(values[1]).has(F(values[2])), false);
});

test('a flag is allocated with its words first, and hidden', () => {
  const flag = allocate(Date.prototype);
  assert.deepEqual(Reflect.ownKeys(flag), ['_space_', '_low_', '_high_', '_bits_']);
  assert.deepEqual([Object.keys(flag), Object.getPrototypeOf(flag)], [[], Date.prototype]);
});
