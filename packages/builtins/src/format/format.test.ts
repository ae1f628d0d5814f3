import { format, ValueError } from '@pyenum/builtins';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const settings = { seed: 314, numRuns: 3000 };
const value = fc.oneof(fc.double(), fc.bigInt(), fc.integer(), fc.string({ unit: 'binary' }));

test('any specification gives a string or a short ValueError', () => {
  const unit = fc.constantFrom(...'<>=^+- z#0019,_.bcdeEfFgGnosxX%\0😀\ud800');
  const spec = fc.oneof(
    fc.string({ unit, maxLength: 6 }),
    fc.string({ unit: 'binary', size: 'medium' }),
  );
  const property = fc.property(value, spec, (given, text) => {
    try {
      return typeof format(given, text) === 'string';
    } catch (error) {
      return error instanceof ValueError && error.message.length < 300;
    }
  });
  fc.assert(property, settings);
});

test('a width pads to that many code points, and never cuts', () => {
  const property = fc.property(value, fc.integer({ min: 1, max: 60 }), (given, width) => {
    const bare = format(given, '<');
    expect(format(given, `*<${width}`)).toBe(
      bare + '*'.repeat(Math.max(0, width - [...bare].length)),
    );
  });
  fc.assert(property, settings);
});

test('17 digits, or all of them, read back as the same number', () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  const spec = fc.constantFrom('.16e', '.17g', '_.1074_f');
  const property = fc.property(finite, spec, (given, text) => {
    expect(Number(format(given, text).replaceAll('_', ''))).toBe(given);
  });
  fc.assert(property, settings);
});
