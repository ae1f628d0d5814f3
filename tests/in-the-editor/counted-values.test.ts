// The compiler splits names and counts values by itself. Here the run time is its judge.
import * as values from '@pyenum/enum-values';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { open } from './language-service.ts';

const IMPORTS = `import { except, extend, intEnum, intFlag, strEnum, subset } from '@pyenum/enum-values';
type Same<A, B> = [A, B] extends [B, A] ? true : false;
type Members<Type> = { [Name in keyof Type as Name extends \`~\${string}\` ? never : Name]: Type[Name] };`;

const literal = (value) => (typeof value === 'bigint' ? `${value}n` : JSON.stringify(value));
const braces = (entries) =>
  `{ ${entries.map(([key, value]) => `${literal(key)}: ${literal(value)}`)} }`;
const names = (count) => Array.from({ length: count }, (_, at) => `M${at}`);
const run = (call) =>
  new Function(...Object.keys(values), `return ${call}`)(...Object.values(values));

/** The calls whose type is not exactly what they give. */
function disagreeing(calls) {
  const lines = calls.map((call, at) => {
    const members = braces(Object.entries(run(call)));
    return `const E${at} = ${call}; true satisfies Same<Members<typeof E${at}>, ${members}>;`;
  });
  return open([IMPORTS, ...lines].join('\n'))
    .errors()
    .map(({ line, message }) => `${line.slice(0, 300)} ${message}`);
}

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { numRuns, seed: 1 });
const UNITS = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
const SEPARATORS = UNITS.filter((unit) => /[\s,]/.test(unit));

test('every way to split names', () => {
  const word = fc.constantFrom(
    'A',
    'Bb',
    'É',
    'İX',
    'ΟΣ',
    'a-b',
    '7',
    'x;y',
    '\u200b',
    '\u0085',
    '😀',
    'toString',
  );
  const gap = fc.string({ unit: fc.constantFrom(...SEPARATORS), minLength: 1, maxLength: 3 });
  const text = fc
    .tuple(
      fc.uniqueArray(word, { maxLength: 6 }),
      fc.infiniteStream(gap),
      fc.boolean(),
      fc.boolean(),
    )
    .map(([words, gaps, before, after]) =>
      [...(before ? [''] : []), ...words, ...(after ? [''] : [])].reduce(
        (all, each, at) => all + (at ? gaps.next().value : '') + each,
        '',
      ),
    );
  const even = [' ', ', ', ',', '  '].flatMap((each) =>
    [4, 5, 6, 11].map((count) => names(count).join(each)),
  );
  const uneven = [
    'A B C,D E F G H I J',
    'A, B, C D, E, F, G',
    'A, B, , C, D, E, F',
    'A B C D E\nF ',
  ];
  const texts = [...SEPARATORS.map((each) => `A${each}B`), ...even, ...uneven, ...sample(text, 40)];
  const calls = texts.flatMap((each) =>
    ['strEnum', 'intEnum'].map((define) => `${define}('E', ${literal(each)})`),
  );
  expect(disagreeing(calls)).toEqual([]);
});

test('counts from any start, and bits', () => {
  const starts = [0, 8, 98, 999_998, -2, -11, -1001, 2 ** 53 - 4, 10n ** 30n - 2n, -2n];
  const calls = [
    ...starts.map((start) => `intEnum('E', 'A B C D', { start: ${literal(start)} })`),
    ...[0, 4, 5, 6, 1001].map((count) => `intEnum('E', ${literal(names(count))})`),
    `intFlag('E', '${names(31)}')`,
    `intFlag('E', ${literal(names(128))}, { bigint: true })`,
  ];
  expect(disagreeing(calls)).toEqual([]);
});

test('subset, except and extend', () => {
  const members = fc.array(fc.oneof(fc.nat(9), fc.nat(300)), { minLength: 3, maxLength: 6 });
  const picks = fc.subarray(names(3));
  const define = fc.constantFrom('intEnum', 'intFlag');
  const calls = sample(fc.tuple(define, members, picks, fc.boolean()), 40).flatMap(
    ([kind, numbers, picked, isBig]) => {
      const type = `${kind}('E', ${braces(numbers.map((value, at) => [`M${at}`, isBig ? BigInt(value) : value]))})`;
      const list = picked.map(literal);
      return [`subset(${type}, ${list})`, `except(${type}, ${list})`, `extend(${type}, 'A B')`];
    },
  );
  expect(disagreeing(calls)).toEqual([]);
});

test('past what can be counted, values are wide and no error', () => {
  const editor = open(`${IMPORTS}
    const Text = intEnum('E', '${names(1002).join(',\\n   ')}');
    const List = intEnum('E', ${literal(names(10_002))});
    const Wide = intFlag('E', '${names(200).join(' ')}', { bigint: true });
    const Far = extend(intFlag('E', { A: ${1n << 4000n}n }), 'B');
    const counted: [1000, 10_000] = [Text.M999, List.M9999];
    true satisfies Same<typeof Text.M1001, number>;
    true satisfies Same<typeof List.M10001, number>;
    true satisfies Same<typeof Wide.M199, bigint>;
    true satisfies Same<typeof Far.B, bigint>;`);
  expect(editor.errors().map(({ line, message }) => line.slice(0, 60) + message)).toEqual([]);
});
