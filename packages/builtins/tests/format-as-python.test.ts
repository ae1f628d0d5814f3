import { format } from '@pyenum/builtins';
import fc from 'fast-check';
import { loadPyodide } from 'pyodide';
import { expect, test } from 'vitest';

// For a longer run: SEED=7 RUNS=200000 npx vitest run format-as-python
const { SEED = 314, RUNS = 10_000 } = process.env;
const [seed, numRuns] = [Number(SEED), Number(RUNS)];

// There is no OverflowError here, and a code point's range does not depend on the size of a C long.
const JUDGE = `
import json

def outcome(kind, text, spec):
    try:
        return format({'str': str, 'int': int, 'float': float}[kind](text), spec)
    except OverflowError as error:
        too_long = str(error) == 'Python int too large to convert to C long'
        return 'ValueError: ' + ('%c arg not in range(0x110000)' if too_long else str(error))
    except ValueError as error:
        return f'ValueError: {error}'

lambda cases: json.dumps([outcome(*case) for case in json.loads(cases)])
`;

const judge = (await loadPyodide()).runPython(JUDGE);

function inPython(value) {
  if (typeof value === 'string') return ['str', value];
  if (Object.is(value, -0)) return ['float', '-0.0'];
  if (typeof value === 'bigint' || Number.isInteger(value)) return ['int', String(BigInt(value))];
  return ['float', String(value)];
}

function outcome(value, spec) {
  try {
    return format(value, spec);
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

/** Compares a sample with CPython, and returns the share of it that formats without an error. */
function compare(values, specs) {
  const cases = fc.sample(fc.tuple(values, specs.filter(Boolean)), { seed, numRuns });
  const expected = JSON.parse(
    judge(JSON.stringify(cases.map(([value, spec]) => [...inPython(value), spec]))),
  );
  const mismatches = cases
    .map(([value, spec], i) => ({ value, spec, ours: outcome(value, spec), python: expected[i] }))
    .filter(({ ours, python }) => ours !== python);
  expect(mismatches.slice(0, 10)).toEqual([]);
  return expected.filter((text) => !text.startsWith('ValueError')).length / numRuns;
}

const oneOf = (characters) => fc.constantFrom(...characters);
const maybe = (part) => fc.oneof(fc.constant(''), part);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const alignment = (aligns) => maybe(joined(maybe(oneOf('*0 <é😀\n')), oneOf(aligns)));
const width = joined(maybe(oneOf('0')), maybe(fc.nat(30)));
const sign = maybe(oneOf('+- '));
const alternate = maybe(oneOf('#'));
const grouping = maybe(oneOf(',_'));
const precision = fc.oneof(fc.nat(3), fc.nat(20), fc.nat(20), fc.nat(1100));
const floatSpec = (type) =>
  joined(
    alignment('<>=^'),
    sign,
    maybe(oneOf('z')),
    alternate,
    width,
    grouping,
    maybe(joined(oneOf('.'), fc.oneof(joined(precision, grouping), precision, oneOf(',_')))),
    type,
  );

const strings = fc.string({ unit: fc.oneof(oneOf('ab😀é\u0301'), fc.string({ unit: 'binary' })) });
const integers = fc.oneof(
  fc.integer({ min: -20, max: 200 }),
  fc.integer({ min: 0xd000, max: 0x120000 }),
  fc.maxSafeInteger(),
  fc.bigInt(),
  fc.bigInt(-(2n ** 1025n), 2n ** 1025n),
);
const numbers = fc.oneof(
  fc.double(),
  // Exact ties, near ties, and nines that carry.
  fc.tuple(fc.integer({ min: -9999, max: 9999 }), fc.nat(12)).map(([n, k]) => n / 2 ** k),
  fc.tuple(fc.integer({ min: -9999, max: 9999 }), fc.nat(9)).map(([n, k]) => n / 10 ** k),
  fc
    .tuple(fc.nat(16), fc.nat(9), fc.integer({ min: -8, max: 20 }))
    .map(([nines, last, exponent]) => Number(`0.${'9'.repeat(nines)}${last}e${exponent}`)),
  fc.constantFrom(0, -0, Number.NaN, Infinity, -Infinity, Number.MIN_VALUE, Number.MAX_VALUE),
);
// Python has two types for a whole number, so -0 is compared under the float types alone.
const notNegativeZero = numbers.filter((value) => !Object.is(value, -0));

test('strings format as in CPython', () => {
  const spec = joined(
    alignment('<>^'),
    width,
    maybe(joined(oneOf('.'), fc.nat(9))),
    maybe(oneOf('s')),
  );
  expect(compare(strings, spec)).toBe(1);
});

test('integers format as in CPython', () => {
  const spec = joined(alignment('<>=^'), sign, alternate, width, grouping, maybe(oneOf('bcdnoxX')));
  expect(
    compare(fc.oneof(integers, integers, fc.double().map(Math.abs).map(Math.ceil)), spec),
  ).toBeGreaterThan(0.7);
});

test('numbers and bigints take the float types as in CPython', () => {
  expect(
    compare(fc.oneof(numbers, numbers, integers), floatSpec(oneOf('eEfFgG%'))),
  ).toBeGreaterThan(0.9);
});

test('numbers without a type, or with n, format as in CPython', () => {
  expect(compare(notNegativeZero, floatSpec(fc.constantFrom('', '', 'n')))).toBeGreaterThan(0.5);
});

test("arbitrary specifications give CPython's result or its error", () => {
  const unit = oneOf('<>=^+- z#0012,,__..bcdeEfFgGnosxX%\0\x7fé😀٣𝟐');
  const spec = fc.string({ unit, maxLength: 5 });
  expect(compare(fc.oneof(strings, integers, notNegativeZero), spec)).toBeGreaterThan(0.1);
});
