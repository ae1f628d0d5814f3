import { own } from '../../../case.ts';
import { reads, refuses } from './parse-tables.ts';

export const parseCases = [
  reads('parse joins names by bars, commas and plus signs', {
    'R|W': 3,
    'r, w': 3,
    'R + W': 3,
    'R,W+X|CAFÉ': 23,
    'R|R': 1,
    'Perm.R|W': 3,
    'perm.r | PERM.X': 5,
  }),
  reads('parse reads integers in four bases', {
    '5': 5,
    '0': 0,
    '10': 10,
    '0x5': 5,
    '0X1f': 31,
    '0b101': 5,
    '0o5': 5,
    '0o17': 15,
    '007': 7,
    'R | 0x4 | 8': 13,
    '1,02': 3,
    'Perm(5)': 5,
    ' perm(0x10) ': 16,
  }),
  reads('blank text is the empty flag', { '': 0, '  ': 0, '\ufeff\r\n': 0, '\u00a0': 0 }),
  reads('parse reads flags as people type them', {
    '  r\t|\tW  ': 3,
    'R\u00a0|\u00a0W': 3,
    '\ufeffR|W': 3,
    'R|W\r': 3,
    '\ufeff5\r': 5,
    'read-all, x': 12,
    'Read All + x': 12,
    'read\u00a0all|readall': 8,
    'caf\u00e9|r': 17,
    'cafe\u0301|r': 17,
  }),
  refuses('parse names the part that it cannot read', {
    'R|Q': /^'Q' is not a valid Perm/,
    'R| REED_ALL': /^'REED_ALL' is not a valid Perm.*READ_ALL/,
    'R Q': /^'R Q' is not a valid Perm/,
    'R|toString': /^'toString' is not a valid Perm/,
    'Other.R': /^'Other.R' is not a valid Perm/,
    'Other(5)': /^'Other\(5\)' is not a valid Perm/,
    'Perm(R)': /^'Perm\(R\)' is not a valid Perm/,
    'Perm(5)x': /^'Perm\(5\)x' is not a valid Perm/,
    '(Perm(5)': /^'\(Perm\(5\)' is not a valid Perm/,
  }),
  refuses('parse refuses a separator with nothing beside it', {
    'R|': "'R|' is not a valid Perm: a name is missing beside a separator",
    'R, ,W': "'R, ,W' is not a valid Perm: a name is missing beside a separator",
    '+R': /a name is missing/,
  }),
  refuses('parse neither rounds nor guesses a number', {
    '1.5': /^'1.5' is not a valid Perm/,
    'R,-1': /^'R,-1' is not a valid Perm/,
    '1e1': /^'1e1' is not a valid Perm/,
    '5x': /^'5x' is not a valid Perm/,
    '0b12': /^'0b12' is not a valid Perm/,
    '0o8': /^'0o8' is not a valid Perm/,
    '32': /^<flag 'Perm'> invalid value 32\n/,
    'R|010':
      "'R|010' is ambiguous in Perm: '010' has a leading zero; write plain decimal, or use 0o, 0b or 0x",
    '08': /'08' has a leading zero/,
    'Perm(010)': /'010' has a leading zero/,
    '1,000': /'000' has a leading zero/,
  }),
  own('parse reads long decimal text exactly', ({ IntFlag, ValueError }, expect) => {
    const text = '1267650600228229401496703205377';
    expect.same(IntFlag('F', { A: 1n }).parse(text).value, 2n ** 100n + 1n);
    expect.throws(() => IntFlag('F', 'A').parse(text), ValueError, /needs more than the 53 bits/);
    expect.same(IntFlag('F', 'A').parse('A|108').value, 109);
  }),
  own('parse obeys the boundary', ({ Flag }, expect) => {
    const parse = (boundary: string) => ['5', 'A|4'].map(Flag('F', 'A B', { boundary }).parse);
    expect.equal(parse('conform').map(String), ['F.A', 'F.A']);
    expect.equal(parse('keep').map(String), ['F.A|4', 'F.A|4']);
    expect.equal(parse('eject'), [5, 5]);
  }),
];
