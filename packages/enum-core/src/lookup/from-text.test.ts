import { ValueError } from '@pyenum/builtins';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Enum, IntEnum, StrEnum, staticsOf } from '../index.ts';

const settings = { seed: 1, numRuns: 1000 };
const unit = fc.constantFrom(...'aAbeE1-_. ßςéİ', 'e\u0301', '\u00a0', '\ufeff', '\r');
const text = fc.string({ unit, maxLength: 4 });
const name = text.filter((each) => each !== '' && !/^_.*_$/s.test(each));
const pairs = (value) =>
  fc.uniqueArray(fc.tuple(name, value), { selector: ([key]) => key, minLength: 1, maxLength: 6 });
const integer = fc.integer({ min: -11, max: 11 });
const anyEnum = fc.oneof(
  pairs(fc.oneof(text, integer, fc.constant(null), fc.array(integer))).map((all) => Enum('E', all)),
  pairs(integer).map((all) => IntEnum('E', all)),
  pairs(text).map((all) => StrEnum('E', all)),
);

test('parse reads back the text of every member', () => {
  const property = fc.property(anyEnum, (E) => {
    for (const member of E) expect(staticsOf(E).parse(String(member))).toBe(member);
  });
  fc.assert(property, settings);
});

test('any text gives a member that it spells, or a ValueError', () => {
  const letters = (each) =>
    each
      .toUpperCase()
      .toLowerCase()
      .normalize('NFD')
      .replaceAll('ς', 'σ')
      .replace(/[\s_-]/g, '');
  const outcomes = new Set();
  const property = fc.property(
    anyEnum,
    fc.oneof(text, fc.string({ unit: 'binary' })),
    (E, typed) => {
      const { members, parse, tryParse } = staticsOf(E);
      const member = tryParse(typed);
      outcomes.add(!member);
      if (!member) return void expect(() => parse(typed)).toThrow(ValueError);
      expect(parse(typed)).toBe(member);
      if (typeof member.value === 'number' && /\d/.test(typed) && Number(typed) === member.value)
        return;
      const names = [...members].filter(([, each]) => each === member).map(([key]) => key);
      const spellings = [
        String(member.value),
        ...names,
        ...[...names, member.value].map((each) => `E.${each}`),
      ];
      expect(spellings.map(letters)).toContain(letters(typed));
    },
  );
  fc.assert(property, { ...settings, numRuns: 5000 });
  expect(outcomes.size).toBe(2);
});

test('a number never loses or gains a sign', () => {
  const padding = fc.string({ unit: fc.constantFrom(' ', '\u00a0', '\t'), maxLength: 2 });
  const property = fc.property(fc.integer({ min: 1 }), padding, (n, pad) => {
    for (const Kind of [IntEnum, StrEnum]) {
      expect(Kind('E', { A: `${n}` }).tryParse(`${pad}-${n}`)).toBeUndefined();
      expect(Kind('E', { A: `-${n}` }).tryParse(`${pad}${n}`)).toBeUndefined();
    }
  });
  fc.assert(property, { ...settings, numRuns: 100 });
});
