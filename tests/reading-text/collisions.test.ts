// Leniency may change how a thing is spelt, never what it means. These enums draw their names,
// values and labels from so few pieces that they collide all the time.
import { Enum, IntEnum, openEnum, property, StrEnum } from '@pyenum/enum-core';
import { Flag, IntFlag } from '@pyenum/enum-flags';
import { intEnum, intFlag, strEnum, tryParse } from '@pyenum/enum-values';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const settings = { seed: 1, numRuns: 600 };
const piece = fc.constantFrom(...'aaAAb112-+_ ,', 'é', 'e\u0301', 'E.');
const text = fc.string({ unit: piece, minLength: 1, maxLength: 3 });
const name = text.filter((each) => !/^_.*_$/s.test(each));
const rows = (value) =>
  fc.uniqueArray(fc.record({ name, value, label: fc.option(text, { nil: undefined }) }), {
    comparator: (a, b) => a.name === b.name || a.value === b.value,
    minLength: 2,
    maxLength: 8,
  });
const texts = fc.record({ kinds: fc.constant([strEnum, StrEnum, Enum]), rows: rows(text) });
const integers = fc.record({
  kinds: fc.constant([intEnum, IntEnum, Enum]),
  rows: rows(fc.constantFrom(-12, -2, -1, 1, 2, 11, 12, 21)),
});
const flags = fc.record({
  kinds: fc.constant([intFlag, (...args) => IntFlag(...args, { boundary: 'strict' }), Flag]),
  rows: rows(fc.constantFrom(1, 2, 4, 8, 16, 32, 64, 128)),
});
const anyEnum = fc.oneof(texts, integers, flags);

/** For each form of one definition, what reads a text and gives the value found. */
function readers({ kinds: [define, ...bases], rows }) {
  const body = rows.map((row) => [row.name, row.value]);
  const labels = Object.fromEntries(
    rows.flatMap((row) => (row.label ? [[row.name, row.label]] : [])),
  );
  const values = define('E', Object.fromEntries(body), { labels });
  const label = property((member) => labels[member.name]);
  const objects = bases.map((base) => base('E', [...body, ['label', label]]));
  return [
    (typed) => tryParse(values, typed),
    ...objects.map((type) => (typed) => type.tryParse(typed)?.value),
  ];
}

const spellings = (row) => [`${row.value}`, row.name, ...(row.label ? [row.label] : [])];

test("a member's value finds that member", () => {
  const holds = fc.property(anyEnum, (given) => {
    for (const read of readers(given)) {
      for (const { value } of given.rows) expect(read(`${value}`)).toBe(value);
    }
  });
  fc.assert(holds, settings);
});

test("a name or a label finds its member or nothing, unless it is another's value or name", () => {
  const outcomes = new Set();
  const holds = fc.property(anyEnum, (given) => {
    const isFlag = given.kinds[0] === intFlag;
    const mask = given.rows.reduce((all, row) => all | row.value, 0);
    // The values of a flag are all of its combinations.
    const isCombination = (typed) => isFlag && `${+typed & mask}` === typed;
    for (const read of readers(given)) {
      for (const row of given.rows) {
        const taken = given.rows.flatMap((other) =>
          other === row ? [] : spellings(other).slice(0, 2),
        );
        for (const typed of spellings(row).slice(1)) {
          // Blank text is no label.
          if (taken.includes(typed) || isCombination(typed) || !typed.trim()) continue;
          outcomes.add(read(typed) === undefined);
          expect([row.value, undefined], typed).toContain(read(typed));
        }
      }
    }
  });
  fc.assert(holds, settings);
  expect(outcomes.size).toBe(2);
});

/** The signs at the two ends of a text. A plus before a number changes nothing. */
const signsOf = (typed) => {
  const bare = typed.replace(/[\s_,]/g, '').replace(/^\+(?=\d+$)/, '');
  return `${/^[-+]*/.exec(bare)} ${/[-+]*$/.exec(bare)}`;
};

test('adding or dropping a sign never finds the same member', () => {
  const holds = fc.property(anyEnum, ({ kinds, rows }) => {
    // A sign alone would be one more part of a flag's text.
    const isWord = (typed) => /[\p{L}\d]/u.test(typed);
    const given = { kinds, rows: rows.filter((row) => spellings(row).every(isWord)) };
    for (const read of readers(given)) {
      for (const row of given.rows) {
        const own = spellings(row);
        const changed = own.flatMap((typed) => [
          ...['-', '+'].flatMap((sign) => [sign + typed, typed + sign]),
          typed.replace(/^[-+]|[-+]$/, ''),
        ]);
        for (const typed of changed) {
          // The member may be spelt both ways, or as an option (`--name`) or a path (`E.name`).
          if (own.map(signsOf).includes(signsOf(typed)) || /^(--\p{L}|E\.)/u.test(typed)) continue;
          expect(read(typed), typed).not.toBe(row.value);
        }
      }
    }
  });
  fc.assert(holds, { ...settings, numRuns: 250 });
});

test('both forms read any text alike', () => {
  const holds = fc.property(
    anyEnum,
    fc.array(fc.string({ unit: piece, maxLength: 4 })),
    (given, all) => {
      const [values, objects] = readers(given);
      const typed = [...all, ...given.rows.flatMap(spellings).map((each) => each.toUpperCase())];
      expect(typed.map(values)).toEqual(typed.map(objects));
    },
  );
  fc.assert(holds, settings);
});

test('an open enum reads what its enum does, and keeps any other text whole or refuses it', () => {
  const holds = fc.property(texts, text, ({ rows }, typed) => {
    const E = StrEnum(
      'E',
      rows.map((row) => [row.name, row.value]),
    );
    const found = openEnum(E).tryParse(typed);
    const known = E.tryParse(typed);
    if (known) expect(found).toBe(known);
    else expect([typed.trim(), undefined]).toContain(found?.value);
  });
  fc.assert(holds, settings);
});
