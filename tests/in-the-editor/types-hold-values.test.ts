// Enums whose definitions depend on two conditions. The compiler gives each one type, and that type
// must hold what the enum is at run time, whichever way the conditions go.
import * as values from '@pyenum/enum-values';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { open } from './language-service.ts';

const NATIVES = `
enum Counted { M0, M1, M2 = 4 }
enum Lettered { M0 = 'a', M1 = 'b', M2 = 'c' }`;
const HEAD = `import { except, extend, intEnum, intFlag, strEnum, subset } from '@pyenum/enum-values';
declare const p: boolean, q: boolean;
${NATIVES}
type Bare<Value> = Value extends Lettered ? \`\${Value}\` : Value;
type Members<Type> = { [Name in keyof Type as Name extends \`~\${string}\` ? never : Name]: Bare<Type[Name]> };`;

const condition = fc.constantFrom('p', 'q');
const either = (part) =>
  fc.tuple(condition, part, part).map(([test, a, b]) => `(${test} ? ${a} : ${b})`);
const sometimesEither = (part) => fc.oneof({ arbitrary: part, weight: 3 }, either(part));
const written = (value) =>
  fc
    .array(sometimesEither(value), { minLength: 3, maxLength: 3 })
    .map((all) => `{ ${all.map((each, at) => `M${at}: ${each}`).join(', ')} }`);
/** Every way to give an option, or to give it only under a condition. */
const option = (key, value) =>
  fc
    .tuple(condition, sometimesEither(value), fc.nat(4))
    .map(
      ([test, given, form]) =>
        [
          '{}',
          `{ ${key}: ${given} }`,
          `{ ${key}: ${test} ? ${given} : undefined }`,
          `${test} ? { ${key}: ${given} } : {}`,
          `${test} ? { ${key}: ${given} } : undefined`,
        ][form],
    );
const call = (name, ...parts) => fc.tuple(...parts).map((all) => `${name}('E', ${all.join(', ')})`);

const number = fc.constantFrom('0', '1', '2', '3', '4', '6', '9');
const letter = fc.constantFrom("'a'", "'b'", "'c'", "'m0'");
const names = fc.constantFrom("'M0 M1 M2'", "['M2', 'M0', 'M1']");
const bits = fc.oneof(names, written(number), written(fc.oneof(number, fc.constant('2n'))));
const flag = fc.oneof(
  call('intFlag', bits, option('bigint', fc.constantFrom('true', 'false'))),
  call('intFlag', bits, fc.constantFrom('{ distinct: true }', '{ distinct: true, bigint: true }')),
);
const integers = fc.oneof(
  call('intEnum', names, option('start', fc.constantFrom('0', '-5', '8', '7n'))),
  either(call('intEnum', written(number))),
  call('intEnum', written(number)),
  fc.constant('Counted'),
  flag,
  flag.map((type) => `Object.freeze(${type})`),
  flag.map((type) => `{ ...${type} }`),
  flag.map((type) => `({ ...${type} } as const)`),
  flag.map((type) => `Object.freeze({ ...${type} })`),
);
const strings = fc.oneof(
  call('strEnum', fc.oneof(names, written(letter))),
  fc.constant('Lettered'),
);

/** An enum, and then up to three steps that derive another from it. */
function derived(base, value) {
  const picked = fc.array(sometimesEither(fc.constantFrom("'M0'", "'M1'", "'M2'")), {
    minLength: 1,
    maxLength: 2,
  });
  const step = fc.oneof(
    picked.map((list) => (type) => `subset(${type}, ${list})`),
    picked.map((list) => (type) => `except(${type}, ${list})`),
    fc.constant((type, at) => `extend(${type}, 'NEW${at}')`),
    sometimesEither(value).map((alias) => (type, at) => `extend(${type}, { OLD${at}: ${alias} })`),
  );
  return fc
    .tuple(base, fc.array(step, { maxLength: 3 }))
    .map(([first, steps]) => steps.reduce((type, next, at) => next(type, at), first));
}

const natives = ts.transpile(NATIVES);
const literal = (value) => (typeof value === 'bigint' ? `${value}n` : JSON.stringify(value));

/** What an expression gives under each pair of conditions, as code. It is empty if one throws. */
function outcomes(expression) {
  const run = new Function(
    'p',
    'q',
    ...Object.keys(values),
    `${natives} return ${expression.replaceAll(' as const', '')}`,
  );
  try {
    const results = [0, 1, 2, 3].map((both) =>
      run(both < 2, both % 2 > 0, ...Object.values(values)),
    );
    const members = results.map((type) =>
      Object.entries(type).map(([name, value]) => `${name}: ${literal(value)}`),
    );
    return [...new Set(members.map((each) => `{ ${each} }`))];
  } catch (error) {
    if (error instanceof values.KeyError || error instanceof TypeError) return [];
    throw error;
  }
}

test('the type of an enum holds each member that it has, and claims none that it lacks', () => {
  const enums = fc.oneof(
    { arbitrary: derived(integers, number), weight: 4 },
    derived(strings, letter),
  );
  const lines = fc
    .sample(enums, { numRuns: 200, seed: 1 })
    .map((expression) => [expression, outcomes(expression)])
    .filter(([expression, results]) => results.length && expression !== 'Counted')
    .map(([expression, results], at) => {
      const checks = results.map((each) => `(${each} as const) satisfies Members<typeof E${at}>;`);
      return `const E${at} = ${expression}; ${checks.join(' ')}`;
    });
  expect(lines.length).toBeGreaterThan(120);
  const errors = open([HEAD, ...lines].join('\n')).errors();
  expect(errors.map(({ line, message }) => `${line} ${message}`)).toEqual([]);
});
