import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';
import { expectMisses, expectReadings } from './readings.ts';

export const parseCases = [
  own('parse reads a name as people type it', ({ Enum }, expect) => {
    const Reply = Enum('Reply', { NOT_FOUND: 404, GONE: 410, LOST: 410 });
    expectReadings(expect, Reply, {
      NOT_FOUND: [
        'NOT_FOUND',
        'not_found',
        'not-found',
        'Not Found',
        'notFound',
        '  not   found\t',
        'Not\u00a0Found',
        '\u00a0NOT_FOUND\u00a0',
        '\ufeffNOT_FOUND',
        'NOT_FOUND\r',
        'not\u2010found',
        'not\u2011found',
        '--not-found',
        '404',
        '\ufeff404\r\n',
      ],
      GONE: ['lost', 'Reply.GONE', ' Reply.GONE ', 'reply.gone', 'Reply.LOST'],
    });
    expectMisses(expect, Reply, [
      '',
      ' ',
      '-',
      'not',
      'Reply.',
      'Other.GONE',
      'ReplyXGONE',
      '4 04',
      '404.5',
      '-404',
    ]);
  }),
  own(
    'parse reads accents composed or decomposed, and the letter case of any script',
    ({ Enum }, expect) => {
      const Word = Enum('Cafe\u0301', {
        CAFÉ: 1,
        'NOE\u0308L': 2,
        STREET: 'straße',
        WORD: 'οδός μου',
        THIRD: 'thé',
      });
      expectReadings(expect, Word, {
        CAFÉ: ['CAFE\u0301', 'café', 'cafe\u0301', 'café.café'],
        'NOE\u0308L': ['NOËL', 'noël'],
        STREET: ['STRASSE', 'Straße'],
        WORD: ['ΟΔΌΣΜΟΥ', 'ΟΔΌΣ-ΜΟΥ'],
        THIRD: ['the\u0301', 'THE\u0301'],
      });
      expectMisses(expect, Word, ['CAFE', 'noel']);
      const Cased = Enum('Cased', { 'E\u0301': 1, é: 2, UP: 'A\u0300', DOWN: 'à' });
      expectReadings(expect, Cased, {
        'E\u0301': ['É'],
        é: ['e\u0301'],
        UP: ['À'],
        DOWN: ['a\u0300'],
      });
    },
  ),
  own('parse reads the text of any value', ({ Enum }, expect) => {
    const E = Enum('E', { A: -1.5, B: true, C: null, D: 2n ** 64n, F: [1, 'x'], G: 'dark-red' });
    expectReadings(expect, E, {
      A: ['-1.5'],
      B: ['true'],
      C: ['null'],
      D: ['18446744073709551616'],
      F: ["[1, 'x']"],
      G: ['dark-red', 'Dark Red'],
    });
  }),
  own('the first step of parse that matches decides', ({ Enum, StrEnum }, expect) => {
    expectReadings(expect, StrEnum('E', { PADDED: ' a', BARE: 'a', EMPTY: '', SPACE: ' ' }), {
      PADDED: [' a'],
      BARE: ['a', 'a '],
      EMPTY: ['', '  '],
      SPACE: [' '],
    });
    expectReadings(expect, Enum('E', { A: 'E.B', B: 1 }), { A: ['E.B', ' E.B'], B: ['B'] });
    expectReadings(expect, Enum('E', { A: 'B', B: 'A' }), { A: ['B', ' B '], B: ['A'] });
    expectReadings(expect, Enum('E', { up: 1, UP: 2, Up: 1 }), {
      up: ['up', ' up ', 'E.Up'],
      UP: ['UP', ' E.UP', 'e.UP'],
    });
  }),
  own('parse reads back a custom toString', ({ Enum }, expect) => {
    const E = Enum('E', {
      A: 1,
      B: 2,
      toString() {
        return `#${this.value}`;
      },
    } as Loose);
    expectReadings(expect, E, { B: ['#2', ' #2\n'] });
  }),
  own('parse never drops the sign of a number', ({ Enum }, expect) => {
    const E = Enum('E', {
      FIVE: '5',
      HALF: '.5',
      TINY: '1e5',
      ZONE: 'utc 3',
      UTF_8: 'eight',
      RULE: '--',
    });
    expectMisses(expect, E, [
      '-5',
      ' - 5',
      '_-_5',
      '--5',
      '-.5',
      '1e-5',
      '1E-5',
      'utc -3',
      '---',
      '',
    ]);
    expectReadings(expect, E, {
      UTF_8: ['utf-8', 'UTF 8'],
      ZONE: ['UTC_3', 'utc-3'],
      FIVE: ['_5'],
      RULE: ['--'],
    });
    expectReadings(expect, Enum('E', { DOWN: '-5 c', UP: '5 c', SIZE_1: 0 }), {
      DOWN: ['-5C', '- 5 C', '_ -_5c'],
      UP: ['5C'],
      SIZE_1: ['size-1'],
    });
  }),
  own('several matches are a ValueError that lists them', ({ Enum, ValueError }, expect) => {
    const E = Enum('E', { up: 1, UP: 2, TEXT: '1' });
    expect.throws(
      () => E.parse('Up'),
      ValueError,
      "'Up' is ambiguous in E: it matches [<E.up: 1>, <E.UP: 2>]",
    );
    expect.throws(
      () => E.parse('1'),
      ValueError,
      "'1' is ambiguous in E: it matches [<E.up: 1>, <E.TEXT: '1'>]",
    );
    expectMisses(expect, E, ['Up', '1']);
  }),
  own('no match is a ValueError with the nearest name', ({ Enum, ValueError }, expect) => {
    for (const [names, text, nearest] of [
      ['RED GREEN BLUE', 'gren', 'GREEN'],
      ['RED GREEN BLUE', 'b-l-u-r', 'BLUE'],
      ['CAT BAT', 'hat', 'CAT'],
      ['XYZ ABCDE', 'abc', 'ABCDE'],
      ['XYZAB CDE', 'abcde', 'CDE'],
      ['XYZDE ABC', 'abcde', 'ABC'],
      ['XXABC AYC', 'abc', 'AYC'],
      ['C ABXY', 'abcd', 'ABXY'],
      ['AYYC ABXC', 'abc', 'ABXC'],
      ['AXYZE ABDE', 'abcde', 'ABDE'],
      ['AXX A_B_C_D', 'abc', 'A_B_C_D'],
    ]) {
      expect.throws(
        () => Enum('E', names).parse(text),
        ValueError,
        `'${text}' is not a valid E; the nearest name is '${nearest}'`,
      );
    }
    expect.throws(() => Enum('E', {}).parse('x'), ValueError, "'x' is not a valid E");
  }),
  own('parse of anything but text is a look-up by value', ({ Enum, ValueError }, expect) => {
    const E = Enum(
      'E',
      { A: 1, B: [2] },
      { missing: (value: unknown) => (value === null ? E.B : value === false || undefined) },
    );
    expect.equal([1, E.A, [2], null].map(E.parse), [E.A, E.A, E.B, E.B]);
    expect.throws(() => E.parse(undefined), ValueError, 'undefined is not a valid E');
    expect.equal([E.tryParse(1), E.tryParse(3)], [E.A, undefined]);
    expect.throws(() => E.tryParse(false), TypeError, /_missing_/);
  }),
  own(
    'parse sees what was added after its first use',
    ({ Enum, addAlias, addValueAlias, extendEnum }, expect) => {
      const E = Enum('E', 'A');
      for (const [text, add] of [
        ['b', () => extendEnum(E, 'B')],
        ['c', () => addAlias(E.B, 'C')],
        ['9', () => addValueAlias(E.B, 9)],
        ['BEE', () => addValueAlias(E.B, 'bee')],
      ] as const) {
        expectMisses(expect, E, [text]);
        add();
        expectReadings(expect, E, { B: [text] });
      }
    },
  ),
  own('parse takes 1,000,000 characters and no more', ({ Enum, ValueError }, expect) => {
    const E = Enum('E', 'A');
    const longest = 'A'.padEnd(1_000_000);
    expect.same(E.parse(longest), E.A);
    expect.throws(
      () => E.parse(`${longest} `),
      ValueError,
      'the text for E.parse is past the limit of 1,000,000 characters',
    );
    expect.same(E.tryParse(`${longest} `), undefined);
  }),
];
