import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import { createCodec, ValueError } from '@pyenum/builtins';
import { Enum } from '@pyenum/enum-core';
import { Flag, IntFlag } from '@pyenum/enum-flags';
import { NamedTuple } from '@pyenum/named-tuple';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const { SEED = 314, RUNS = 1000 } = process.env;
const settings = { seed: Number(SEED), numRuns: Number(RUNS) };

const Pair = NamedTuple('Pair', 'left right');
const Odd = Enum('Odd', { ONE: 1, TEXT: '1', LIST: [1, 2], DAY: new Date(0), PAIR: Pair(0, 1) });
const Perm = Flag('Perm', { R: 4, W: 2, X: 1, RW: 6 }, { boundary: 'conform' });
const Wide = IntFlag('Wide', { LOW: 1n, MASK: 14n, HIGH: 1n << 80n });
const types = { Pair, Odd, Perm, Wide };
const codecs = fc.constantFrom(createCodec(types), createCodec(types, { by: 'name' }));

const words = '$ $$ __proto__ constructor type value name names bits items entries'.split(' ');
const key = fc.oneof(fc.constantFrom(...words), fc.string());
const member = fc.oneof(
  fc.constantFrom(...Odd),
  fc.nat(7).map((value) => Perm(value)),
  fc.bigInt(0n, 1n << 82n).map((value) => Wide(value)),
);
const leaf = fc.oneof(
  member,
  fc.constantFrom(null, undefined, true, -0, Number.NaN, 'member', Odd, Pair),
  fc.double(),
  fc.bigInt(),
  fc.string({ unit: 'binary' }),
  fc.date({ noInvalidDate: true }),
  fc.float32Array(),
  fc.bigInt64Array(),
);
const { data } = fc.letrec((tie) => {
  const list = (item) => fc.array(item, { maxLength: 3 });
  const item = tie('data');
  const defined = item.filter((value) => value !== undefined);
  return {
    data: fc.oneof(
      { maxDepth: 4 },
      leaf,
      list(item),
      fc.dictionary(key, item, { maxKeys: 3 }),
      list(item).map((items) => new Set(items)),
      list(fc.tuple(item, item)).map((entries) => new Map(entries)),
      fc.tuple(defined, defined).map((items) => Pair.make(items)),
    ),
  };
});

/** Text either opens, as data that can be stored again, or gets one of the codec's own errors. */
function opensOrIsRefused(codec, text) {
  let opened: unknown;
  try {
    opened = codec.parse(text);
  } catch (error) {
    expect(error).toBeInstanceOf(ValueError);
    expect(error.message).toMatch(/^(cannot read data|codec text must be JSON|the text is )/);
    return;
  }
  const again = codec.stringify(opened);
  expect(codec.stringify(codec.parse(again))).toBe(again);
}

test('data comes back strictly equal, and members as themselves', () => {
  const property = fc.property(codecs, data, member, (codec, value, one) => {
    const [valueAgain, oneAgain] = codec.parse(codec.stringify([value, one]));
    deepStrictEqual(valueAgain, value);
    expect(oneAgain).toBe(one);
  });
  fc.assert(property, settings);
});

test('any value comes back strictly equal, or is refused when written', () => {
  const anything = fc.anything({
    key,
    maxDepth: 3,
    withBigInt: true,
    withBoxedValues: true,
    withMap: true,
    withNullPrototype: true,
    withSet: true,
    withSparseArray: true,
    withTypedArray: true,
  });
  const property = fc.property(codecs, anything, (codec, value) => {
    let text: string;
    try {
      text = codec.stringify(value);
    } catch (error) {
      expect(String(error)).toMatch(/^TypeError: cannot write data/);
      return;
    }
    deepStrictEqual(codec.parse(text), value);
  });
  fc.assert(property, settings);
});

test('text with characters cut or added opens or is refused', () => {
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom('', ...'"$,:[]{}-019e.\\'));
  const property = fc.property(codecs, data, edit, (codec, value, [at, cut, added]) => {
    const text = codec.stringify(value);
    const index = at % text.length;
    opensOrIsRefused(codec, text.slice(0, index) + added + text.slice(index + cut));
  });
  fc.assert(property, settings);
});

test('text with any field replaced opens or is refused', () => {
  const names = [...Object.keys(types), ...'member flags tuple typed map R LOW 8'.split(' ')];
  const field = fc.oneof(
    fc.constantFrom(...names),
    fc.integer({ min: -9, max: 20 }),
    fc.jsonValue({ maxDepth: 2 }),
  );
  const property = fc.property(codecs, data, fc.nat(), field, (codec, value, at, replacement) => {
    const envelope = JSON.parse(codec.stringify(value));
    let count = 0;
    JSON.stringify(envelope, (_key, node) => (count++ ? node : envelope));
    let left = at % count;
    opensOrIsRefused(
      codec,
      JSON.stringify(envelope, (_key, node) => (left-- ? node : replacement)),
    );
  });
  fc.assert(property, settings);
});

test('nesting far past the limit is refused, with no stack overflow', () => {
  const { stringify, parse } = createCodec(types);
  const levels = 200_000;
  const limit = /past the limit of 1,000 levels$/;
  const deep = Array.from({ length: levels }).reduce((inner) => Pair(inner, 0), 0);
  expect(() => stringify(deep)).toThrow(limit);
  const json = '['.repeat(levels) + ']'.repeat(levels);
  expect(() => parse(`{"pyenum":1,"data":${json}}`)).toThrow(limit);
  expect(() => parse(`{"pyenum":1,"data":{"$":${json}}}`)).toThrow('is not a valid tag');
});

test('nesting up to the limit needs little of the call stack', () => {
  const program = `
    const { stringify, parse } = require('@pyenum/builtins').createCodec({});
    const deep = Array.from({ length: 1000 }).reduce((inner) => new Map([[0, inner]]), 0);
    process.stdout.write(String(stringify(parse(stringify(deep))) === stringify(deep)));`;
  const flags = ['--stack-size=150', '--eval', program];
  expect(execFileSync(process.execPath, flags, { encoding: 'utf8' })).toBe('true');
});

test('built-in values from another realm are stored as our own are', () => {
  const source = '({ all: [new Date(0), new Set([1]), new Map([[1, {}]]), Uint8Array.of(1)] })';
  const { stringify, parse } = createCodec({});
  deepStrictEqual(parse(stringify(runInNewContext(source))), {
    all: [new Date(0), new Set([1]), new Map([[1, {}]]), Uint8Array.of(1)],
  });
});
