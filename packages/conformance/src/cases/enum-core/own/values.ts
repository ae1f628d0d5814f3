import { own } from '../../../case.ts';

export const valueCases = [
  own('toValue comes before init and the kind', ({ Enum, IntEnum }, expect) => {
    const options = { init: 'value extra', toValue: (a: number, b: number) => a + b };
    for (const kind of [Enum, IntEnum]) {
      const { A } = kind('E', { A: [1, 20] }, options);
      expect.equal([A.value, A.extra], [21, 20]);
    }
    expect.same(Enum('E', { A: 1 }, { toValue: () => null }).A.value, null);
  }),
  own('a typed kind checks what toValue and init give it', ({ IntEnum, StrEnum }, expect) => {
    expect.same(IntEnum('E', { A: 1 }, { toValue: () => '12' }).A.value, 12);
    expect.throws(
      () => IntEnum('E', { A: 1 }, { toValue: () => 0.5 }),
      TypeError,
      'E.A: the value must be an integer, not 0.5',
    );
    expect.throws(
      () => StrEnum('E', { A: ['x', 2] }, { init: 'label value' }),
      TypeError,
      '2 is not a string',
    );
  }),
  own(
    'init names the value at any position, and a short entry generates it',
    ({ Enum, auto }, expect) => {
      const E = Enum(
        'E',
        { A: ['a', 7, 'x'], B: ['b', 'y'], C: ['c', auto(), 'z'] },
        { init: ['left', 'value', 'right'] },
      );
      expect.equal(
        [...E].map((m) => [m.left, m.value, m.right]),
        [
          ['a', 7, 'x'],
          ['b', 8, 'y'],
          ['c', 9, 'z'],
        ],
      );
      expect.equal(Enum('E', ['A', ['B', auto()], ['C', 9]], { init: 'value' }).values, [1, 2, 9]);
    },
  ),
  own(
    'init without the value generates it in a typed kind or with start',
    ({ Enum, IntEnum, StrEnum }, expect) => {
      const body = { A: 50, B: 60 };
      for (const [E, values] of [
        [IntEnum('E', body, { init: 'size' }), [1, 2]],
        [StrEnum('E', body, { init: 'size' }), ['a', 'b']],
        [Enum('E', body, { init: 'size', start: 0 }), [0, 1]],
        [Enum('E', body, { init: 'size' }), [50, 60]],
        [Enum('E', body, { start: 0 }), [50, 60]],
      ]) {
        expect.equal(E.values, values);
      }
      expect.same(IntEnum('E', body, { init: 'size' }).B.size, 60);
    },
  ),
  own(
    'a typed kind takes the first argument, and a plain one the whole entry',
    ({ Enum, IntEnum, StrEnum, auto }, expect) => {
      expect.equal(IntEnum('E', { A: [4, 'four'], B: auto() }).values, [4, 5]);
      expect.same(StrEnum('E', { A: ['a', 1] }).A.value, 'a');
      expect.equal(Enum('E', { A: [4, 'four'], B: [4], C: [], D: 4 }).values, [
        [4, 'four'],
        [4],
        [],
        4,
      ]);
      const { A } = Enum('E', { A: [3, 4] }, { init: 'x y' });
      expect.equal([A.value, A.x, A.y], [[3, 4], 3, 4]);
    },
  ),
  own('an entry must have as many arguments as init', ({ Enum, IntEnum }, expect) => {
    const mismatch = 'E.A: number of fields provided do not match init';
    expect.throws(
      () => Enum('E', { A: 1 }, { init: 'x y' }),
      TypeError,
      `${mismatch} [['x', 'y'] != [1]]`,
    );
    expect.throws(
      () => Enum('E', { A: [1, 2, 3] }, { init: 'value x' }),
      TypeError,
      `${mismatch} [['value', 'x'] != [1, 2, 3]]`,
    );
    expect.throws(
      () => Enum('E', { A: 1 }, { init: 'value x y' }),
      TypeError,
      `${mismatch} [['value', 'x', 'y'] != [1]]`,
    );
    expect.throws(() => IntEnum('E', 'A', { init: 'x' }), TypeError, `${mismatch} [['x'] != []]`);
  }),
  own('an IntEnum reads text as int does', ({ IntEnum }, expect) => {
    for (const [entry, value] of [
      ['12', 12],
      [' -1_000\n', -1000],
      ['+7', 7],
      ['007', 7],
      ['-0', 0],
      [-0, 0],
      [['11', 16], 17],
      [['11', 2], 3],
      [['Zz', 36], 1295],
      [['0XfF', 16], 255],
      [['0x_1f', 0], 31],
      [['-0b101', 0], -5],
      [['0o17', 8], 15],
      [['0b1', 16], 177],
      [['1b1', 16], 433],
      [['0_0', 0], 0],
      [['101', 0], 101],
      [['0x01', 0], 1],
      [['12', 'label'], 12],
      [[12, 16], 12],
      ['9007199254740991', 2 ** 53 - 1],
      [2n ** 70n, 2n ** 70n],
    ]) {
      expect.same(IntEnum('E', { A: entry }).A.value, value, String(entry));
    }
    expect.same(IntEnum('E', { A: IntEnum('Old', { X: 3 }).X }).A.value, 3);
  }),
  own('an IntEnum refuses text that int refuses', ({ IntEnum, ValueError }, expect) => {
    const bad = {
      10: ['', 'a', '1.0', '1e3', '_1', '1_', '1__0', '1 2', '- 1', '--1', '0x1'],
      2: ['2', '12', '0b', '0x1'],
      16: ['0x__1'],
      0: ['010', '001', 'a', '1x1'],
    };
    for (const [base, texts] of Object.entries(bad)) {
      for (const text of texts) {
        expect.throws(
          () => IntEnum('E', { A: [text, +base] }),
          ValueError,
          `invalid literal for int() with base ${base}: '${text}'`,
        );
      }
    }
    for (const base of [1, 37, -2, 2.5])
      expect.throws(
        () => IntEnum('E', { A: ['1', base] }),
        ValueError,
        'int() base must be >= 2 and <= 36, or 0',
      );
    expect.throws(
      () => IntEnum('E', { A: '9007199254740993' }),
      ValueError,
      "E.A: '9007199254740993' is too large for a number; use a bigint",
    );
  }),
  own(
    'a typed kind refuses a value of another type',
    ({ Enum, IntEnum, StrEnum, repr }, expect) => {
      const plain = Enum('Plain', { X: 1 }).X;
      for (const value of [1.5, Number.NaN, Number.POSITIVE_INFINITY, true, null, {}, plain]) {
        expect.throws(
          () => IntEnum('E', { A: value }),
          TypeError,
          `E.A: the value must be an integer, not ${repr(value)}`,
        );
        expect.throws(
          () => StrEnum('E', { A: value }),
          TypeError,
          `${repr(value)} is not a string`,
        );
      }
      expect.same(StrEnum('E', { A: StrEnum('Old', 'X').X }).A.value, 'x');
    },
  ),
];
