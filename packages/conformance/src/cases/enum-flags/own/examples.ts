// What Python's manual shows of flags, with the results of 3.14.
import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

export const exampleCases = [
  own('colours hold, count and list their parts', ({ Flag }, expect) => {
    const { RED, GREEN, BLUE } = Flag('Color', 'RED GREEN BLUE');
    const purple = RED.or(BLUE);
    const white = purple.or(GREEN);
    expect.equal([purple.has(GREEN), white.has(GREEN)], [false, true]);
    expect.equal([white.has(purple), purple.has(white)], [true, false]);
    expect.equal([[...RED], [...purple]], [[RED], [RED, BLUE]]);
    expect.equal([GREEN.size, white.size], [1, 3]);
    expect.equal([GREEN.isEmpty, white.isEmpty, RED.and(GREEN).isEmpty], [false, false, true]);
  }),
  own('colours mix with each operation', ({ Flag, repr }, expect) => {
    const Color = Flag('Color', 'RED GREEN BLUE');
    const { RED, GREEN } = Color;
    const [purple, white] = [Color(5), Color(7)];
    for (const [flag, text] of [
      [RED.or(GREEN), '<Color.RED|GREEN: 3>'],
      [purple.and(white), '<Color.RED|BLUE: 5>'],
      [purple.and(GREEN), '<Color: 0>'],
      [purple.xor(white), '<Color.GREEN: 2>'],
      [purple.xor(GREEN), '<Color.RED|GREEN|BLUE: 7>'],
      [white.not(), '<Color: 0>'],
      [purple.not(), '<Color.GREEN: 2>'],
      [RED.not(), '<Color.GREEN|BLUE: 6>'],
    ]) {
      expect.same(repr(flag), text);
    }
  }),
  own('black and white are named but not listed', ({ Flag, aliasOf, auto, repr }, expect) => {
    const Color = Flag('Color', {
      BLACK: 0,
      RED: auto(),
      BLUE: auto(),
      GREEN: auto(),
      WHITE: aliasOf('RED', 'BLUE', 'GREEN'),
    });
    expect.equal([repr(Color.BLACK), repr(Color.WHITE)], ['<Color.BLACK: 0>', '<Color.WHITE: 7>']);
    expect.true(Color.BLACK.isEmpty);
    expect.equal(Color.names, ['RED', 'BLUE', 'GREEN']);
  }),
  own('a mix with no name of its own is named by single bits', ({ Flag, repr }, expect) => {
    const Color = Flag('Color', { RED: 1, GREEN: 2, BLUE: 4, MAGENTA: 5, YELLOW: 3, CYAN: 6 });
    expect.same(repr(Color(3)), '<Color.YELLOW: 3>');
    expect.same(repr(Color(7)), '<Color.RED|GREEN|BLUE: 7>');
  }),
  own('integer colours work with numbers', ({ IntFlag, repr }, expect) => {
    const { RED } = IntFlag('Color', 'RED GREEN BLUE');
    expect.equal([repr(RED.and(2)), repr(RED.or(2))], ['<Color: 0>', '<Color.RED|GREEN: 3>']);
    expect.same(RED + 2, 3);
  }),
  own('integer colours find their named mixes', ({ IntFlag }, expect) => {
    const Color = IntFlag('Color', { BLACK: 0, RED: 1, GREEN: 2, BLUE: 4, PURPLE: 5, WHITE: 7 });
    const { BLACK, RED, GREEN, BLUE, PURPLE, WHITE } = Color;
    expect.equal([...WHITE], [RED, GREEN, BLUE]);
    expect.equal([GREEN.not(), RED.or(BLUE), Color(7), Color(-1)], [PURPLE, PURPLE, WHITE, WHITE]);
    expect.same(RED.or(GREEN).name, 'RED|GREEN');
    expect.equal([WHITE.has(BLACK), WHITE.has(PURPLE)], [true, true]);
  }),
  own('permissions combine with each other and with numbers', ({ IntFlag, repr }, expect) => {
    const Perm = IntFlag('Perm', { R: 4, W: 2, X: 1, RWX: 7 });
    const { R, W, X, RWX } = Perm;
    expect.equal(
      [R.or(W), Perm(7), RWX.not(), R.and(X), X.or(4), X.or(8)].map((flag) => repr(flag)),
      [
        '<Perm.R|W: 6>',
        '<Perm.RWX: 7>',
        '<Perm: 0>',
        '<Perm: 0>',
        '<Perm.R|X: 5>',
        '<Perm.X|8: 9>',
      ],
    );
    expect.equal([R + W, X.not().value], [6, 6]);
    expect.equal([R.or(W).has(R), R.and(X).isEmpty], [true, true]);
    expect.equal([...R.or(W)], [R, W]);
  }),
  own('each boundary has its way with 20', (api, expect) => {
    const { CONFORM, EJECT, Flag, KEEP, STRICT, ValueError, repr } = api;
    const twenty = (boundary: Loose) => Flag('Color', 'RED GREEN BLUE', { boundary })(20);
    expect.throws(
      () => twenty(STRICT),
      ValueError,
      "<flag 'Color'> invalid value 20\n    given 0b0 10100\n  allowed 0b0 00111",
    );
    expect.same(repr(twenty(CONFORM)), '<Color.BLUE: 4>');
    expect.same(twenty(EJECT), 20);
    expect.same(repr(twenty(KEEP)), '<Color.BLUE|16: 20>');
    expect.equal([...twenty(KEEP)].map(String), ['Color.BLUE']);
  }),
];
