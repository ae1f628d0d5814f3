// A flag's text sets no bit that it does not name. These lists are written as people and programs
// write them, so each has numbers and marks that name nothing.
import { openEnum, subset } from '@pyenum/enum-core';
import { Flag, IntFlag } from '@pyenum/enum-flags';
import { intFlag, tryParse } from '@pyenum/enum-values';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const settings = { seed: 1, numRuns: 1500 };

// No list names a low bit, so any number of an item that is taken for bits shows in the result.
const LOW = { B0: 1, B1: 2, B2: 4, B3: 8 };
const NAMED = { READ: 16, WRITE: 32, ADMIN: 64, READ_WRITE: 128, X509: 256, '2FA': 512, 读: 1024 };
const BODY = { ...LOW, ...NAMED };

const Strict = Flag('Perm', BODY);
const READERS = [
  ...[false, true].map((bigint) => {
    const Perm = intFlag('Perm', BODY, { bigint });
    return (text) => tryParse(Perm, text);
  }),
  ...[
    Strict,
    IntFlag('Perm', BODY),
    Flag('Perm', BODY, { boundary: 'conform' }),
    openEnum(subset(Strict, ...Object.keys(NAMED))),
  ].map((Perm) => (text) => Perm.tryParse(text)?.value),
];

const items = fc.array(fc.constantFrom(...Object.keys(NAMED)), { minLength: 1, maxLength: 4 });
const spelling = fc.constantFrom(
  (name) => name,
  (name) => name.toLowerCase(),
  (name) => `Perm.${name}`,
);
const numeral = fc.constantFrom(
  (number) => `${number}`,
  (number) => `0${number}`,
  (number) => `${number}.0`,
  (number) => `(${number})`,
  (number) => `#${number}`,
  (number) => String.fromCharCode(0xff10 + number),
);
const gap = fc.constantFrom(' ', '  ', '\t', '\u00a0', '\n');
const joint = fc.constantFrom('\n', '\r\n', '\n\n', '\t', ' ', ', ', '; ', ',\n', ' | ', ' + ');

/** Checks that every reader gives just the bits of these names, or refuses. Says whether all read it. */
function isRead(text, names) {
  const bits = names.reduce((all, name) => all | BODY[name], 0);
  const found = READERS.map((read) => read(text)).filter((value) => value !== undefined);
  for (const value of found) expect(Number(value), JSON.stringify(text)).toBe(bits);
  return found.length === READERS.length;
}

test('the numbers of a list set no bit', () => {
  const style = fc.record({
    first: fc.integer({ min: 0, max: 6 }),
    numeral,
    mark: fc.constantFrom('', '', '.', '.', '．', ')', '.)', ':', ' -', '、'),
    gap,
    spelling,
    joint,
  });
  const holds = fc.property(
    items,
    style,
    (names, { first, numeral, mark, gap, spelling, joint }) => {
      const lines = names.map((name, at) => numeral(first + at) + mark + gap + spelling(name));
      isRead(lines.join(joint), names);
    },
  );
  fc.assert(holds, settings);
});

test("the numbers of a table's rows set no bit, in the first column or the last", () => {
  const style = fc.record({
    first: fc.integer({ min: 0, max: 6 }),
    numeral,
    isLast: fc.boolean(),
    cell: fc.constantFrom(',', ', ', ';', '\t', ' ', ' | '),
    end: fc.constantFrom('\n', '\r\n', ',', ';', '\t'),
  });
  const holds = fc.property(items, style, (names, { first, numeral, isLast, cell, end }) => {
    // On one line, `|` is the operator.
    fc.pre(cell !== ' | ' || (names.length > 1 && end.includes('\n')));
    const rows = names.map((name, at) => [numeral(first + at), name]);
    isRead(rows.map((row) => (isLast ? row.reverse() : row).join(cell)).join(end), names);
  });
  fc.assert(holds, settings);
});

test('one row from far down a table sets no bit that has a name', () => {
  for (let number = 1; number < 100; number++) {
    for (const cell of [',', ';', '\t']) isRead(`${number}${cell}admin`, ['ADMIN']);
  }
});

test('a list without numbers is read, unless two of its items also make one name', () => {
  const bullet = fc.constantFrom('', '- ');
  const holds = fc.property(items, spelling, joint, bullet, (names, spelling, joint, bullet) => {
    const text = names.map((name) => bullet + spelling(name)).join(joint);
    const mayBeOne = /\bREAD WRITE\b/.test(names.join(' '));
    // On one line, `read write` is how people spell READ_WRITE.
    fc.pre(!(mayBeOne && joint === ' ' && !bullet));
    const wasRead = isRead(text, names);
    const isList = !bullet || (names.length > 1 && /^\s*\n$/.test(joint) && !text.match(/- 2/));
    if (isList && !mayBeOne) expect(wasRead, JSON.stringify(text)).toBe(true);
  });
  fc.assert(holds, settings);
});
