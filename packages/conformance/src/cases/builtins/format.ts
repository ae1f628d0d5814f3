import { own, type Topic } from '../../case.ts';

export const formatCases: Topic = [
  own('format without a specification is String', ({ format }, expect) => {
    expect.same(format('text'), 'text');
    expect.same(format(1e-7, ''), '1e-7');
    expect.same(format(12n), '12');
    expect.same(format(true), 'true');
    expect.same(format(null), 'null');
    expect.same(format({ toString: () => 'mine' }), 'mine');
  }),

  own("an object's format method decides", ({ format }, expect) => {
    const money = {
      cents: 150,
      format(spec: string) {
        return `${this.cents} as <${spec}>`;
      },
    };
    expect.same(format(money, 'any thing'), '150 as <any thing>');
    expect.same(format(money), '150 as <>');
    expect.throws(
      () => format({ format: () => 1 }),
      TypeError,
      '__format__ must return a str, not int',
    );
  }),

  own('format treats a date as its text', ({ format }, expect) => {
    const date = new Date(2020, 0, 2);
    expect.same(format(date, '*>12.10'), '**Thu Jan 02');
  }),

  own('format refuses a specification for any other value', ({ format }, expect) => {
    const values = { NoneType: null, bool: true, Array: [1], Object: { format: 'pdf' } };
    for (const [name, value] of Object.entries(values)) {
      const message = `unsupported format string passed to ${name}.__format__`;
      expect.throws(() => format(value, '>5'), TypeError, message);
    }
    expect.throws(() => format(1, 5), TypeError, 'format() argument 2 must be str, not int');
  }),

  own('format treats a whole number as an integer', ({ format }, expect) => {
    expect.same(format(1e21, ','), '1,000,000,000,000,000,000,000');
    expect.same(format(-0, 'd'), '0');
    expect.same(format(5n, '03'), '005');
    expect.same(format(0x10ffff, 'c'), '\u{10ffff}');
    expect.same(format(10n ** 5000n, 'd').length, 5001);
  }),

  own('format refuses an integer that no float can hold', ({ format, ValueError }, expect) => {
    expect.same(format(2n ** 1023n, '.1e'), '9.0e+307');
    expect.throws(() => format(2n ** 1024n, 'e'), ValueError, 'int too large to convert to float');
  }),

  own('format has a limit on width and precision', ({ format, ValueError }, expect) => {
    expect.same(format('a', '1000000').length, 1_000_000);
    expect.same(format(1, '01000000,').length, 1_000_001);
    expect.same(format(0.5, '.1000000f'), '0.5'.padEnd(1_000_002, '0'));
    const past = (what: string) =>
      `the ${what} in a format specifier is past the limit of 1,000,000`;
    expect.throws(() => format('a', '1000001'), ValueError, past('width'));
    expect.throws(() => format(1, '9'.repeat(400)), ValueError, past('width'));
    expect.throws(() => format(0.5, '.1000001f'), ValueError, past('precision'));
  }),

  own('format cuts a long specification in its error', ({ format, ValueError }, expect) => {
    const message = `Invalid format specifier '${'s'.repeat(197)}...' for object of type 'str'`;
    expect.throws(() => format('a', 's'.repeat(300)), ValueError, message);
  }),
];
