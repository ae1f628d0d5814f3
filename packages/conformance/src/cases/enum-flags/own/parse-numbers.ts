import { own } from '../../../case.ts';
import { reads, refuses } from './parse-tables.ts';

const THOUSANDS = /is ambiguous in F: it has thousands or several numbers; join the parts with \|$/;

export const parseNumberCases = [
  reads('parse reads the numbers of flags as spreadsheets and people write them', {
    '3.0': 3,
    '10.00': 10,
    '+3': 3,
    '+07': 7,
    '0.0': 0,
    '\uff13': 3,
    '\uff11\uff10': 10,
    '3,0': 3,
    'R | 2.0; \uff14': 7,
    'R, +2': 3,
  }),
  refuses('parse refuses a number of a flag that may mean other bits', {
    '2.5': /^'2.5' is not a valid Perm/,
    '1.000': /^'1.000' is ambiguous in Perm/,
    '010.0': /'010.0' has a leading zero/,
    '010,0': /'010' has a leading zero/,
    '+010': /'\+010' has a leading zero/,
    '-010': /'-010' has a leading zero/,
    '\uff10\uff11\uff10': /has a leading zero/,
    '1.6E+01': "'1.6E+01' is not a valid Perm: with an exponent, bits may be lost",
    'R|-2': "'R|-2' is not a valid Perm: '-2' cannot be combined",
  }),
  own('thousands are never read as several numbers in a new notation', (api, expect) => {
    const F = api.IntFlag('F', 'A B');
    for (const text of ['1 100', '1,100.00', '-1,100', 'A; 1,100', 'A 1\u00a0100', '１ １００']) {
      expect.throws(() => F.parse(text), api.ValueError, text[0] === '-' ? /-1/ : THOUSANDS);
    }
    for (const text of ['1,100', 'A+1,100']) {
      expect.throws(() => F.parse(text), api.ValueError, THOUSANDS);
    }
    const texts = [
      '1, 100',
      'A+1, 100',
      '1;100',
      '1\n100',
      '1 1000',
      '1 10',
      'A 100',
      '1\u00a0100',
    ];
    const values = [101, 101, 101, 101, 1001, 11, 101, 1100];
    expect.equal(texts.map(F.parse), values.map(F));
  }),
  own('parse reads the text of any integer that a flag looks up', ({ Flag }, expect) => {
    for (const boundary of ['strict', 'conform', 'eject', 'keep']) {
      for (const bigint of [false, true]) {
        const F = Flag('F', { A: 1, B: 2, D: 8 }, { boundary, bigint });
        for (let value = -40; value <= 40; value++) {
          for (const text of [`${value}`, ` ${value}.0 `]) {
            const flag = value < 0 ? undefined : F.get(value);
            expect.same(F.tryParse(text), flag, `${text} under ${boundary}`);
          }
        }
        expect.same(F.tryParse('-07'), undefined, boundary);
        expect.same(F.tryParse(`${-(2n ** 70n)}`), undefined, boundary);
      }
    }
  }),
  own('parse reads back the repr of every value', ({ Flag, IntFlag, repr }, expect) => {
    for (const Kind of [Flag, IntFlag]) {
      const F = Kind('F', { A: 1, B: 2, MASK: 24 }, { boundary: 'keep' });
      for (let value = 0; value < 64; value++) {
        expect.same(F.tryParse(` ${repr(F(value))}\n`), F(value), repr(F(value)));
      }
      expect.same(F.parse('<F.A: 1>, <F.B: 2>'), F(3));
    }
  }),
  refuses('parse refuses a repr that is not true of the flag', {
    '<Perm.R|W: 5>': "'<Perm.R|W: 5>' is not a valid Perm: the names and the value disagree",
    '<Perm.R: 3>': /the names and the value disagree/,
    '<Perm.R|Q: 3>': /^'Q' is not a valid Perm/,
    '<Other.R|W: 3>': /^'Other.R' is not a valid Perm/,
    '<Other: 0>': /^'Other' is not a valid Perm/,
    'x<Perm: 0>': /is not a valid Perm/,
    '<Perm: 0>x': /is not a valid Perm/,
  }),
];
