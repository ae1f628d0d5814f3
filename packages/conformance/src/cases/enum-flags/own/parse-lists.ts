import type { Api } from '../../../api.ts';
import { own } from '../../../case.ts';
import { perm, reads, refuses } from './parse-tables.ts';

const labelled = ({ Flag }: Api, labels: Record<string, string>) =>
  Flag('F', labels, { init: 'label' });

export const parseListCases = [
  reads('parse joins names by semicolons, lines, tabs and spaces', {
    'R;W': 3,
    'r ; w;x': 7,
    'R W': 3,
    'R  W\u00a0X': 7,
    'R\nW': 3,
    'R\rW': 3,
    'R\r\n\r\n  W\r\n': 3,
    'read all\tx': 12,
    'read all\nx': 12,
    '- R\n- W': 3,
    'read-all x': 12,
    'R W, X; 8': 15,
    '1 2 4': 7,
  }),
  reads('a list may end in a comma or a semicolon', {
    'R,W,': 3,
    'R; W; ': 3,
    'R,\nW,\n': 3,
    '5,': 5,
  }),
  refuses('parse refuses a list with a gap or a difference', {
    ',': /a name is missing/,
    ';R': /a name is missing/,
    'R;;W': /a name is missing/,
    'R,,': /a name is missing/,
    'R,W|': /a name is missing/,
    'R+': /a name is missing/,
    'R;Q': /^'Q' is not a valid Perm/,
    'R -W': /^'R -W' is not a valid Perm/,
    'R - W': /^'R - W' is not a valid Perm/,
    'R- W': /^'R- W' is not a valid Perm/,
    '-R W': /^'-R W' is not a valid Perm/,
  }),
  own('words that make one name give that member', ({ Flag, ValueError }, expect) => {
    const F = Flag('F', { RUN: 1, ALL: 2, X: 4, RUN_ALL: 8, ALL_X: 6, X_X_RUN: 16 });
    const texts = ['run all', 'run; all', 'run all, x', 'all x run'];
    expect.equal(texts.map(F.parse), [8, 3, 12, 7].map(F));
    expect.throws(
      () => F.parse('run all x'),
      ValueError,
      "'run all x' is ambiguous in F: it has <F.RUN_ALL: 8> or several names; join the parts with |",
    );
    expect.throws(() => F.parse('x run all'), ValueError, /it has <F.RUN_ALL: 8>/);
    expect.throws(() => F.parse('all x x run'), ValueError, /it has <F.X_X_RUN: 16>/);
  }),
  own('spaces alone join names only in a text of up to 10000 characters', (api, expect) => {
    const Perm = perm(api);
    expect.same(Perm.parse('R W'.padEnd(10_000)), Perm(3));
    expect.same(Perm.tryParse('R W'.padEnd(10_001)), undefined);
    expect.same(Perm.parse('R;W'.padEnd(10_001)), Perm(3));
  }),
  own('parse reads the labels of flags', (api, expect) => {
    const F = labelled(api, { A: 'May read', B: 'Write, slowly', C: 'Run' });
    const texts = ['may read', 'Write, slowly', 'May read, Run', 'Write, slowly | C', 'run a'];
    expect.equal(texts.map(F.parse), [1, 2, 5, 6, 5].map(F));
    const Shared = labelled(api, { A: 'The same', B: 'The same', C: 'Other' });
    const text = /^'The same' is ambiguous in F: .*<F.A: 1>, <F.B: 2>/;
    expect.throws(() => Shared.parse('C, The same'), api.ValueError, text);
  }),
  own('names in a list come before a label, and a label before words', (api, expect) => {
    const F = labelled(api, { A: 'B', B: 'A', C: 'A, B', D: 'A C', E: 'A B C', AB: '3' });
    expect.equal(['A', 'B; A', 'A C', 'A B C', '3'].map(F.parse), [1, 3, 8, 16, 3].map(F));
    // Exactly the label of `C`, which must not find other members.
    expect.throws(() => F.parse('A, B'), api.ValueError, /is ambiguous in F/);
  }),
  own('parse reads an array or a set', (api, expect) => {
    const Perm = perm(api);
    const lists = [
      ['R', 'W'],
      new Set([' r ', 2]),
      [Perm.R, '', 2n],
      ['R|W'],
      Object.freeze(['3']),
    ];
    for (const list of lists) expect.same(Perm.parse(list), Perm(3));
    expect.same(Perm.parse([]), Perm.none);
    expect.same(api.Flag('F', 'A B', { boundary: 'eject' }).parse(['A', 4]), 5);
  }),
  own('parse refuses a list with an item that it cannot read', (api, expect) => {
    const [Perm, N] = [perm(api), api.Flag('N', { A: 1, E: null })];
    const loop: unknown[] = ['R'];
    loop.push(loop);
    for (const list of [
      ['R', 'Q'],
      [['R']],
      [null],
      Array(1),
      [N.A],
      N.A,
      loop,
      Uint8Array.of(1),
    ]) {
      expect.throws(() => Perm.parse(list), api.ValueError, /is not a valid Perm/);
      expect.same(Perm.tryParse(list), undefined);
    }
    const text = "['A', 'E'] is not a valid N: <N.E: null> cannot be combined";
    expect.throws(() => N.parse(['A', 'E']), api.ValueError, text);
    expect.throws(() => Perm(['R']), api.ValueError, "['R'] is not a valid Perm");
  }),
];
