import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';
import { validated } from './ask-schema.ts';

const BOUNDARIES = ['strict', 'conform', 'eject', 'keep'];

export const openTextCases = [
  own(
    'an open flag keeps unknown bits in every notation',
    ({ Flag, openEnum, repr, textSchema }, expect) => {
      for (const boundary of BOUNDARIES) {
        const Wire = openEnum(Flag('Perm', 'R W X', { boundary }));
        const kept = Wire(9);
        const lists = [
          'R+8',
          'R 8',
          'R\n8',
          'R;8;',
          '8, r',
          'R|0b1000',
          ['R', 8],
          new Set(['R', '8']),
        ];
        const numbers = ['9.0', '+9', '９', ' 0o11 ', 'perm(9)', '<Perm: 9>', repr(kept)];
        for (const text of [...lists, ...numbers]) {
          const label = `${boundary}: ${repr(text)}`;
          expect.same(Wire.parse(text), kept, label);
          expect.same(validated(textSchema(Wire), text), kept, label);
        }
        expect.same(Wire.parse('R,128').value, 129, boundary);
      }
    },
  ),
  own(
    'an open flag refuses the text that a flag does',
    ({ Flag, openEnum, textSchema }, expect) => {
      const refused: [string, RegExp][] = [
        ['8|-1', /'-1' cannot be combined$/],
        ['-1;8', /'-1' cannot be combined$/],
        ['8|', /a name is missing/],
        ['8|0755', /leading zero/],
        ['16 384', /ambiguous/],
        ['1.23457E+11', /bits may be lost$/],
        ['<Perm.R|8: 17>', /the names and the value disagree$/],
        ['8|Q', /^'Q' is not a valid Perm/],
      ];
      for (const boundary of BOUNDARIES) {
        const Wire = openEnum(Flag('Perm', 'R W X', { boundary }));
        for (const [text, cause] of refused) {
          expect.throws(() => Wire.parse(text), 'ValueError', cause);
          expect.match(validated(textSchema(Wire), text), cause, boundary);
        }
      }
    },
  ),
  own('an open flag does not guess at a comma between digits', ({ Flag, openEnum }, expect) => {
    const Wire = openEnum(Flag('Perm', { R: 1, FAR: 128 }));
    for (const text of ['16,384', 'R|65,536', '1,128']) {
      expect.throws(() => Wire.parse(text), 'ValueError', /it has thousands or several numbers/);
    }
    expect.equal(['1, 128', '16, 384', '1,1024'].map(Wire.parse), [129, 400, 1025].map(Wire));
  }),
  own('an open flag never trims bits that it cannot keep', ({ Flag, openEnum }, expect) => {
    const Wire = openEnum(Flag('Perm', 'R W X', { boundary: 'conform' }));
    const wide = 2n ** 60n + 1n;
    for (const given of [wide, `${wide}`, `R|${wide - 1n}`, ['R', wide], [['R', 8]]]) {
      expect.throws(() => Wire.parse(given), 'ValueError', /is not a valid Perm/);
    }
    expect.match(validated(Wire, wide), 'is not a valid Perm');
  }),
  own('reading through an open flag leaves the flag as it was', ({ Flag, openEnum }, expect) => {
    const seen: unknown[] = [];
    const Perm = Flag('Perm', 'R W', {
      missing(this: Loose, value: number) {
        if (value === 9) seen.push(this.tryParse('R 16'));
        return value === 32 ? this.W : undefined;
      },
    });
    const Wire = openEnum(Perm);
    expect.equal([Wire.parse('R 8').value, Wire.parse('32'), seen], [9, Perm.W, [undefined]]);
    expect.same(Wire.parse(['32']), Perm.W);
    expect.same(Wire.tryParse('8|'), undefined);
    expect.same(Perm.tryParse('R 8'), undefined);
  }),
  own(
    'an open flag reads through the parse of its base',
    ({ Flag, openEnum, staticsOf }, expect) => {
      class Bracketed extends Flag {
        static parse = function (this: Loose, text: string) {
          return staticsOf(this).parse(text.replace(/^\[|\]$/g, ''));
        };
      }
      const Wire = openEnum(Bracketed.define('Perm', 'R W', { boundary: 'conform' }));
      expect.same(Wire.parse('[R 8]'), Wire(9));
    },
  ),
  own('an open enum keeps no number that may have been rounded', ({ Enum, openEnum }, expect) => {
    for (const value of [1, 1n, 0.5]) {
      const Id = openEnum(Enum('Id', { FIRST: value, MILLION: 1_000_000 }));
      for (const text of ['1.23457E+11', ' -2e3 ', '１.５e+２']) {
        expect.throws(() => Id.parse(text), 'ValueError', /with an exponent, digits may be lost$/);
      }
      expect.equal(['7E+00', '7.25E+02', '1E+06'].map(Id.parse), [Id(7), Id(725), Id.MILLION]);
    }
    const Mixed = openEnum(Enum('Mixed', { A: 1, B: 'b' }));
    expect.same(Mixed.parse('1.23457E+11').value, '1.23457E+11');
  }),
  own('an open enum of fractions reads them exactly', ({ Enum, openEnum }, expect) => {
    const Rate = openEnum(Enum('Rate', { HALF: 0.5 }));
    expect.equal(
      ['1.5', '1,50', '-2.5', 'Rate(2.5)', '1e-7', '1e+21'].map((text) => Rate.parse(text).value),
      [1.5, 1.5, -2.5, 2.5, 1e-7, 1e21],
    );
    for (const text of ['0.1234567890123456789', 'Rate(2.55', 'Other(2.5)', 'NaN']) {
      expect.same(Rate.tryParse(text), undefined, text);
    }
  }),
];
