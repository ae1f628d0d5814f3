import { defineKind, except, openEnum, subset, textSchema } from '@pyenum/enum-core';
import { Flag } from '@pyenum/enum-flags';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const BODY = { R: 1, W: 2, RUN_ALL: 4, MASK: 48 };
const Keep = Flag('Perm', BODY, { boundary: 'keep' });
const OPEN = ['strict', 'conform', 'eject'].map((boundary) =>
  openEnum(Flag('Perm', BODY, { boundary })),
);

const word = fc.constantFrom(
  ...'R w run-all MASK Perm.R Q 0 1 8 16 64 010 0x48 9.0 +9 ９ -1 -2 1e3 9007199254740993'.split(
    ' ',
  ),
);
const joint = fc.constantFrom('|', ',', '+', ';', ' ', '\n', ' | ', '||');
const list = fc
  .array(fc.tuple(joint, word), { minLength: 1, maxLength: 4 })
  .map((parts) => parts.flat().slice(1).join(''));
const text = fc.oneof(
  { weight: 4, arbitrary: list },
  list.map((inner) => `Perm(${inner})`),
  fc.tuple(list, word).map(([names, value]) => `<${names}: ${value}>`),
);

test('an open flag reads a text as a flag that keeps its bits does', () => {
  const seen = { unknown: 0, refused: 0 };
  const property = fc.property(fc.constantFrom(...OPEN), text, (Wire, input) => {
    // What a negative number means is up to the boundary, so the schema refuses it.
    const read = (Type) => textSchema(Type)['~standard'].validate(input).value?.value;
    const value = read(Keep);
    expect(read(Wire)).toBe(value);
    if (/(^|[^a-z])-/.test(input)) expect(value).toBeUndefined();
    if (value === undefined) seen.refused++;
    else if (value & 72) seen.unknown++;
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
  expect(Math.min(seen.unknown, seen.refused)).toBeGreaterThan(300);
});

test('with a flag from before the hook, a view or a text schema is an error', () => {
  const OldFlag = defineKind(class extends Flag {}, { hooks: () => ({ view: undefined }) });
  const Perm = OldFlag('Perm', 'R W');
  for (const tool of [openEnum, subset, except, textSchema]) {
    expect(() => tool(Perm)).toThrow(
      new TypeError(
        'Perm needs a newer @pyenum/enum-flags for a view or a text schema; upgrade it',
      ),
    );
  }
});
