import assert from 'node:assert/strict';
import { test } from 'vitest';
import { Cache } from './cache.ts';
import { wordsOf } from './words.ts';

const ask = (cache, bits) => cache.intern(bits, () => ({ ...wordsOf(bits) }));
const inFront = (cache, bits) => cache.inFront(wordsOf(bits)._low_, wordsOf(bits)._high_);
const range = (count) => Array.from({ length: count }, (_, index) => BigInt(index));
const countInFront = (cache) => cache.front.filter(Boolean).length;
const WIDE = 2n ** 256n;

/** Runs a test with a collector that frees, when it is told to, all but what `collect` is given. */
function withCollector(run) {
  const real = { WeakRef, FinalizationRegistry };
  const [refs, waiting] = [[], []];
  Object.assign(globalThis, {
    WeakRef: class {
      constructor(target) {
        refs.push(Object.assign(this, { deref: () => target }));
      }
    },
    FinalizationRegistry: class {
      constructor(callback) {
        Object.assign(this, { register: () => waiting.push(callback) });
      }
    },
  });
  const collect = (...held) => {
    for (const ref of refs) if (!held.includes(ref.deref())) ref.deref = () => undefined;
    for (const callback of waiting.splice(0)) callback();
  };
  try {
    run({ refs, waiting, collect });
  } finally {
    Object.assign(globalThis, real);
  }
}

test('the first 2,000 narrow combinations need no weak reference', () =>
  withCollector(({ refs, waiting }) => {
    const cache = new Cache();
    for (const bits of [...range(1999), WIDE - 1n]) ask(cache, bits);
    assert.deepEqual([refs.length, waiting.length], [0, 0]);
    for (const bits of [5000n, 5001n]) ask(cache, bits);
    assert.deepEqual([refs.length, waiting.length], [2, 1]);
  }));

test('a collection drops the dead entries, and is awaited while any are weak', () =>
  withCollector(({ waiting, collect }) => {
    const cache = new Cache();
    const [kept, held] = [1n, WIDE, WIDE + 1n].map((bits) => ask(cache, bits));
    ask(cache, 1n);
    collect(held);
    assert.deepEqual([cache.held.size, waiting.length, countInFront(cache)], [1, 1, 0]);
    assert.ok(ask(cache, WIDE) === held && ask(cache, 1n) === kept);
    collect();
    assert.deepEqual([cache.held.size, cache.kept.size, waiting.length], [0, 1, 0]);
  }));

test('a key is a number for as long as that is exact', () => {
  const cache = new Cache();
  for (const bits of [2n ** 53n - 1n, 2n ** 53n]) ask(cache, bits);
  assert.deepEqual([...cache.kept.keys()], [2 ** 53 - 1, '80000000000']);
});

test('a narrow flag comes to the front when it is asked for again, and only once', () => {
  const cache = new Cache();
  const [flag, wide] = [ask(cache, 5n), ask(cache, WIDE)];
  assert.equal(inFront(cache, 5n), undefined);
  for (const bits of [5n, 5n, WIDE]) ask(cache, bits);
  assert.ok(inFront(cache, 5n) === flag && ask(cache, WIDE) === wide);
  assert.equal(countInFront(cache), 1);
});

test('the front grows to 65,536 flags, finds each of them, and then takes no more', () => {
  const cache = new Cache();
  const values = range(90_000);
  const flags = values.map((bits) => ask(cache, bits));
  for (const bits of values) ask(cache, bits);
  assert.deepEqual([countInFront(cache), cache.front.length], [65_536, 5 * 65_536]);
  assert.equal(flags.filter((flag, at) => inFront(cache, values[at]) === flag).length, 65_536);
});

test('flags that share a slot are all found', () => {
  const cache = new Cache();
  const values = range(1000).filter((bits) => cache.slotOf(Number(bits), 0) === 15);
  const flags = values.slice(0, 4).map((bits) => ask(cache, bits) && ask(cache, bits));
  assert.ok(flags.length === 4 && flags.every((flag, at) => inFront(cache, values[at]) === flag));
});

test('a flag in front is not taken for one that shares a word and a slot with it', () => {
  for (const shift of [0n, 32n]) {
    const cache = new Cache();
    for (const bits of [0n, 0n]) ask(cache, bits);
    const others = range(100_000).map((bits) => (bits + 1n) << shift);
    assert.ok(others.every((bits) => inFront(cache, bits) === undefined));
  }
});

test('where a value goes in the front differs from flag to flag', () => {
  const slots = range(64).map(() => new Cache().slotOf(1, 0));
  assert.ok(new Set(slots).size > 4);
});

test('a value is its own words up to 62 bits, and past that all of its bits count', () => {
  assert.deepEqual(wordsOf(2n ** 62n + 5n), { _low_: 5, _high_: 2 ** 30 });
  const hashes = range(200).map((at) => wordsOf(1n << (at + 63n)));
  assert.ok(hashes.every(({ _high_ }) => _high_ < 0));
  assert.equal(new Set(hashes.map((words) => JSON.stringify(words))).size, 200);
});
