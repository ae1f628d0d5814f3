import { addValueAlias } from '@pyenum/enum-core';
import { Flag, IntFlag } from '@pyenum/enum-flags';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const ajv = new Ajv({ meta: false, validateSchema: false, code: { optimize: false } });

const small = fc.integer({ min: -20, max: 70 });
const edge = fc.constantFrom(511, 512, 1023, 1024, 2 ** 40, 2 ** 53 - 1, 2 ** 53 + 2, -(2 ** 40));
const inputs = fc.oneof(
  small,
  edge,
  fc.oneof(small, edge).map(String),
  fc.constantFrom(null, true, 1.5, '', '01', '-0', '1.0', ' 1', 'B0', 'alias', [1], {}),
);

/** At most eight bits, placed anyhow, or more of them with no gap. JSON Schema can say both. */
const bodies = fc.oneof(
  fc.array(fc.oneof(fc.nat(63), fc.constantFrom(1, 2, 4, 2 ** 40)), { minLength: 1, maxLength: 5 }),
  fc.constantFrom(9, 10).map((width) => Array.from({ length: width }, (_, at) => 2 ** at)),
);

const flags = fc
  .record({
    Kind: fc.constantFrom(Flag, IntFlag),
    values: bodies,
    boundary: fc.constantFrom('strict', 'conform', 'eject', 'keep'),
    bigint: fc.boolean(),
    hasNull: fc.boolean(),
    aliases: fc.subarray(['alias', -3, 66, 1.5, true]),
  })
  .map(({ Kind, values, boundary, bigint, hasNull, aliases }) => {
    const pairs = values.map((value, index) => [`B${index}`, value]);
    if (hasNull && Kind === Flag) pairs.push(['UNSET', null]);
    const F = Kind('F', pairs, { boundary, bigint });
    for (const alias of aliases) addValueAlias(F.B0, alias);
    // A pattern sets no bound on decimal text.
    return { F, isBound: !bigint || values.length < 9 || /keep|conform/.test(boundary) };
  });

test('validate takes what the input schema does, and gives what the output schema says', () => {
  const seen = { true: 0, false: 0 };
  const property = fc.property(flags, fc.array(inputs, { minLength: 40 }), (made, given) => {
    const { validate, jsonSchema } = made.F['~standard'];
    const [input, output] = [jsonSchema.input, jsonSchema.output].map((side) =>
      ajv.compile(side({ target: 'draft-07' })),
    );
    for (const each of given) {
      if (!made.isBound && typeof each === 'string' && each > made.F.all.value) continue;
      const { value, issues } = validate(each);
      expect(!issues, JSON.stringify(each)).toBe(input(each));
      if (value) expect(output(value.toJSON()), JSON.stringify(each)).toBe(true);
      seen[!issues]++;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(1000);
});
