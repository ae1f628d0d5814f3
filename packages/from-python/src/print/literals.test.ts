import { parse } from '@babel/parser';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { comment, key, literal } from './literals.ts';

const SETTINGS = { seed: 1, numRuns: 1000 };
const pieces = [
  '*/',
  '*',
  '/',
  '\\',
  "'",
  '`',
  '$',
  '{',
  '\n',
  '\r',
  '\u2028',
  '\0',
  '\ud800',
  '\udc00',
  '__proto__',
  '0',
  'é',
];
const text = fc.string({
  unit: fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 1 })),
});
// Through UTF-8, as a file goes.
const evaluate = (code) => new Function(`'use strict'; return ${Buffer.from(code)}`)();

test('a literal reads back as the very value', () => {
  const values = fc.oneof(text, fc.double(), fc.bigInt(), fc.maxSafeInteger());
  fc.assert(
    fc.property(values, (value) => Object.is(evaluate(literal(value)), value)),
    SETTINGS,
  );
});

test('a key defines an own property of that name', () => {
  const property = fc.property(text, (name) => {
    expect(Object.keys(evaluate(`{ ${key(name)}: {} }`))).toEqual([name]);
  });
  fc.assert(property, { ...SETTINGS, examples: [['__proto__']] });
});

test('a comment stays one comment', () => {
  const property = fc.property(text, text, (doc, origin) => {
    const { program, comments } = parse(comment(doc, `From ${origin}.`).join('\n'));
    expect([program.body, program.directives, comments.length]).toEqual([[], [], 1]);
  });
  fc.assert(property, SETTINGS);
});

test('a docstring is the same before and after Python 3.13 has taken its indent away', () => {
  expect(comment('First.\n\n    Second\n    \tthird\n    ')).toEqual(
    comment('First.\n\nSecond\n    third\n'),
  );
});
