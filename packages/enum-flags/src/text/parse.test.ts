import { Flag, IntFlag, ValueError } from '@pyenum/enum-flags';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const check = (numRuns, ...args) => fc.assert(fc.property(...args), { seed: 1, numRuns });

test('parse reads back the text and the JSON of every value', () => {
  // Names that differ only in what a loose reading ignores, or that look like numbers.
  const name = fc.stringMatching(/^(?:[aAbÉé][aA_1]{0,2}|_[0-9]|F)$/);
  const position = fc.constantFrom(0n, 1n, 2n, 3n, 31n, 32n, 52n);
  const bits = fc
    .array(position, { maxLength: 4 })
    .map((positions) => positions.reduce((sum, at) => sum | (1n << at), 0n));
  const pairs = fc.uniqueArray(fc.tuple(name, bits.map(Number)), {
    selector: ([key]) => key,
    minLength: 1,
  });
  const options = fc.record({
    boundary: fc.constantFrom('strict', 'conform', 'eject', 'keep'),
    bigint: fc.boolean(),
  });
  check(500, fc.boolean(), pairs, options, fc.array(bits), (isInt, source, given, values) => {
    const F = (isInt ? IntFlag : Flag)('F', source, given);
    const flags = [F.none, F.all, ...values.map(F.get).filter((flag) => flag instanceof F)];
    for (const flag of flags) {
      expect(F.parse(String(flag)), String(flag)).toBe(flag);
      expect(F.parse(String(flag.toJSON()))).toBe(flag);
    }
  });
});

const BODY = { READ: 1, WRITE: 2, RUN_ALL: 4, FAR: 2 ** 40 };
const Open = IntFlag('Perm', BODY);
const Strict = Flag('Perm', BODY);

test('parse gives the union of the parts, however they are spelt and joined', () => {
  const spellings = [
    (name) => name,
    (name) => name.toLowerCase().replace('_', '-'),
    (name) => `Perm.${name}`,
    (_, value) => `${value}`,
    (_, value) => `0x${value.toString(16)}`,
    (_, value) => `0b${value.toString(2)}`,
  ];
  const pad = fc.constantFrom('', ' ', '\t', '\u00a0', '\r', '\ufeff');
  const part = fc.tuple(
    fc.constantFrom(...Object.entries(BODY)),
    fc.constantFrom(...spellings),
    fc.constantFrom('|', ',', '+', ';'),
    pad,
    pad,
  );
  check(1000, fc.array(part, { maxLength: 6 }), (parts) => {
    const text = parts
      .map(([entry, spell, joint, left, right]) => joint + left + spell(...entry) + right)
      .join('')
      .slice(1);
    const bits = parts.reduce((sum, [[, value]]) => sum | BigInt(value), 0n);
    // Where decimal numbers are mixed with other parts, a comma or a semicolon may set off an item's.
    const isMixed = /\b\d+\b/.test(text) && /[a-z]/i.test(text);
    const mayBeList = isMixed && /[,;]\s*\d|\b\d\w*\s*[,;]/.test(text);
    for (const F of [Open, Strict]) {
      expect(mayBeList ? [F(bits), undefined] : [F(bits)]).toContain(F.tryParse(text));
    }
  });
});

/** What a text means, by a reading that knows only what the fuzzer can write. */
function meaning(text) {
  const word = (part) => {
    const name = part
      .toUpperCase()
      .replace(/[\s_-]/g, '')
      .replace(/^PERM\./, '');
    const [, value] = Object.entries(BODY).find(([key]) => key.replace('_', '') === name) ?? [];
    if (value) return BigInt(value);
    const words = part.trim().split(/\s+/);
    if (words.length > 1) return words.reduce((bits, each) => bits | word(each), 0n);
    return BigInt(part.replace(/\.0*\s*$/, ''));
  };
  const inner = /^\s*perm\((.*)\)\s*$/i.exec(text)?.[1] ?? text;
  return inner.split(/[|,+;]/).reduce((bits, part) => bits | word(part), 0n);
}

test('any text gives the right flag or a ValueError, and tryParse agrees', () => {
  const token = fc.constantFrom(
    ...'READ write run-all Perm Perm. ( ) | | , + ; - . _ 0 1 7 0x 0b 0o f e __proto__'.split(' '),
    ...[' ', '\n', '\0', '\ud800', '9007199254740993'],
  );
  const text = fc.oneof(
    { weight: 5, arbitrary: fc.array(token, { maxLength: 5 }).map((tokens) => tokens.join('')) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
  );
  const seen = { read: 0, refused: 0 };
  check(5000, fc.constantFrom(Open, Strict), text, (F, input) => {
    const flag = F.tryParse(input);
    seen[flag ? 'read' : 'refused']++;
    if (!flag) expect(() => F.parse(input)).toThrow(ValueError);
    else {
      expect(F.parse(input)).toBe(flag);
      expect(flag).toBe(F(meaning(input)));
    }
  });
  expect(Math.min(seen.read, seen.refused)).toBeGreaterThan(500);
});
