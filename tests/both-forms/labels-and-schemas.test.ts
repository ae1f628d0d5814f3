// An object enum and a value enum of the same members give the same choices and schemas.
import * as core from '@pyenum/enum-core';
import { Flag } from '@pyenum/enum-flags';
import * as values from '@pyenum/enum-values';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const RUNS = { seed: 1, numRuns: 150 };
const NAMES = ['A', 'B', 'A_B', 'NONE', 'in_review', 'É2', 'C', 'D', 'E', 'F', 'G'];
const WIDE = 2n ** 60n;

const text = fc.constantFrom('a', 'b', '', '1', '01', '-1', `${WIDE}`);
const integer = fc.integer({ min: -1, max: 9 });
const bigint = fc.constantFrom(0n, 1n, 2n, -1n, WIDE, WIDE + 1n);
const bit = fc.integer({ min: -1, max: 11 }).map((at) => (at < 0 ? 0 : 2 ** at));
const input = fc.oneof(text, integer, bit, bigint, fc.constantFrom(2 ** 60, 1.5, null, true));

const KINDS = [
  [values.strEnum, core.StrEnum, text],
  [values.intEnum, core.IntEnum, integer],
  [values.intEnum, core.IntEnum, bigint],
  [values.intFlag, Flag, bit],
  [values.intFlag, Flag, bit.map((each) => (each > 512 ? WIDE : BigInt(each)))],
];

const pairs = fc.constantFrom(...KINDS).chain(([define, Kind, value]) =>
  fc
    .uniqueArray(fc.tuple(fc.constantFrom(...NAMES), value), {
      minLength: 1,
      maxLength: 11,
      size: 'max',
      selector: ([name]) => name,
    })
    .map((entries) => [Kind('E', entries), define('E', Object.fromEntries(entries))]),
);

const label = (name) => (name < 'C' ? `Label of ${name}` : undefined);
const sideOf = (schema, side) => schema['~standard'].jsonSchema[side]({ target: 'draft-07' });

function outcome(work) {
  try {
    return work();
  } catch (error) {
    return error.name;
  }
}

test('choices are the same, whatever is current', () => {
  const property = fc.property(pairs, input, ([Objects, Values], current) => {
    expect(
      outcome(() => values.choices(Values, { current, label: (_, name) => label(name) })),
    ).toEqual(outcome(() => core.choices(Objects, { current, label: ({ name }) => label(name) })));
  });
  fc.assert(property, RUNS);
});

test('JSON Schemas are the same', () => {
  const property = fc.property(pairs, ([Objects, Values]) => {
    expect(values.jsonSchemaOf(Values, { label: (_, name) => label(name) })).toEqual(
      core.jsonSchemaOf(Objects, { label: ({ name }) => label(name) }),
    );
    for (const side of ['input', 'output']) {
      expect(sideOf(values.schemaOf(Values), side)).toEqual(sideOf(Objects, side));
      expect(sideOf(values.textSchema(Values), side)).toEqual(
        sideOf(core.textSchema(Objects), side),
      );
    }
  });
  fc.assert(property, RUNS);
});

test('schemas take the same inputs, and the JSON that they take is what they describe', () => {
  const ajv = new Ajv({ strict: false });
  const property = fc.property(
    pairs,
    fc.array(input, { minLength: 20 }),
    ([Objects, Values], inputs) => {
      const schema = values.schemaOf(Values);
      const described = sideOf(schema, 'input');
      const allows = ajv.compile(described);
      for (const each of inputs) {
        const { value, issues } = schema['~standard'].validate(each);
        expect(value).toBe(Objects['~standard'].validate(each).value?.value);
        if (typeof each === 'bigint') continue;
        // A range also has the integers with a bit that the flag lacks.
        const isRange = JSON.stringify(described).includes('minimum');
        if (!issues || !isRange) expect(allows(each)).toBe(!issues);
      }
    },
  );
  fc.assert(property, RUNS);
});
