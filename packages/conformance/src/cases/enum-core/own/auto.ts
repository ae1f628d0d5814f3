import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

export const autoCases = [
  own('auto is one more than the highest value so far', ({ Enum, auto }, expect) => {
    expect.equal(Enum('E', { A: 5, B: 9, C: 2, D: auto(), E: auto() }).values, [5, 9, 2, 10, 11]);
    expect.equal(Enum('E', { A: -3, B: auto(), C: 1.5, D: auto() }).values, [-3, -2, 1.5, 2.5]);
    expect.equal(Enum('E', { A: 1, B: 2n ** 64n, C: auto() }).values, [
      1,
      2n ** 64n,
      2n ** 64n + 1n,
    ]);
    expect.same(Enum('E', { A: 2 ** 53 - 1, B: auto() }).B.value, 2 ** 53);
  }),
  own('start applies only while there is no value', ({ Enum, auto }, expect) => {
    for (const start of [0, -1, 0.5])
      expect.equal(Enum('E', 'A B', { start }).values, [start, start + 1]);
    expect.equal(Enum('E', 'A B', { start: 7n }).values, [7n, 8n]);
    expect.same(Enum('E', { A: 1, B: auto() }, { start: 10 }).B.value, 2);
  }),
  own('auto counts on from a member of an IntEnum', ({ Enum, IntEnum, auto }, expect) => {
    expect.same(Enum('E', { A: IntEnum('Old', { X: 6 }).X, B: auto() }).B.value, 7);
  }),
  own('auto refuses values that it cannot go on from', ({ Enum, auto }, expect) => {
    expect.throws(
      () => Enum('E', { A: 1, B: 'b', C: auto() }),
      TypeError,
      'unable to sort non-numeric values',
    );
    for (const [A, B] of [
      [null, null],
      [null, [1]],
      [[1], null],
    ]) {
      const text = 'unable to sort non-numeric values';
      expect.throws(() => Enum('E', { A, B, C: auto() }), TypeError, text);
    }
    for (const [values, text] of [
      [['a', 'c', 'b'], "'c'"],
      [[null], 'null'],
      [[[1, 2]], '[1, 2]'],
      [[2 ** 53], '9007199254740992'],
      [[-(2 ** 53)], '-9007199254740992'],
    ] as const) {
      const entries = values.map((value, index) => [`V${index}`, value]);
      expect.throws(
        () => Enum('E', [...entries, 'NEXT']),
        TypeError,
        `unable to increment ${text}`,
      );
    }
  }),
  own('each auto in an array takes the next number', ({ Enum, auto }, expect) => {
    const E = Enum('E', { A: [auto(), 'x', auto()], B: ['y', auto()], C: auto() });
    expect.equal(E.values, [[1, 'x', 2], ['y', 3], 4]);
  }),
  own('one auto used twice is one value', ({ Enum, auto }, expect) => {
    const shared = auto();
    const E = Enum('E', { A: shared, B: auto(), C: shared, D: [shared, 'x'], F: auto() });
    expect.equal(E.toObject(), { A: 1, B: 2, C: 1, D: [1, 'x'], F: 3 });
    expect.same(Enum('Other', { X: 5, Y: shared }).Y.value, 6);
  }),
  own(
    'generateNextValue gets the name, start, count and earlier values',
    ({ Enum, aliasOf, auto, extendEnum }, expect) => {
      const calls: unknown[] = [];
      const E = Enum(
        'E',
        { A: auto(), B: 'b', C: aliasOf('A'), method() {}, D: auto() },
        {
          start: 'anything',
          generateNextValue(this: Loose, ...args: Loose[]) {
            calls.push([this.name, ...args]);
            return `${args[0]}!`;
          },
        },
      );
      extendEnum(E, { F: auto(), G: aliasOf('B'), H: auto() });
      expect.equal(calls, [
        ['E', 'A', 'anything', 0, []],
        ['E', 'D', 'anything', 3, ['A!', 'b', 'A!']],
        ['E', 'F', 'anything', 4, ['A!', 'b', 'D!']],
        ['E', 'H', 'anything', 6, ['A!', 'b', 'D!', 'F!']],
      ]);
    },
  ),
  own('a generator that changes its list changes nothing else', ({ Enum }, expect) => {
    const generateNextValue = (_name: string, start: number, _count: number, last: unknown[]) =>
      start + last.splice(0).length;
    expect.equal(Enum('E', 'A B C', { generateNextValue }).values, [1, 2, 3]);
  }),
  own('a generator sees every earlier value of a long enum', ({ Enum }, expect) => {
    const names = Array.from({ length: 1100 }, (_, index) => `N${index}`);
    const generateNextValue = (_name: string, _start: number, _count: number, last: number[]) =>
      (last.at(-1) ?? 0) + last.length + 1;
    expect.same(Enum('E', names, { generateNextValue }).N1099.value, (1100 * 1101) / 2);
  }),
  own('a generator must give a value', ({ Enum }, expect) => {
    expect.throws(
      () => Enum('E', 'A', { generateNextValue() {}, toValue: () => 1 }),
      TypeError,
      'E.A is undefined; give it a value, null or auto()',
    );
  }),
  own('a generated array is the arguments of its member', ({ Enum }, expect) => {
    const options = {
      init: 'lower rank',
      generateNextValue: (name: string, _start: number, count: number) => [
        name.toLowerCase(),
        count,
      ],
    };
    const { B } = Enum('E', 'A B', options);
    expect.equal([B.value, B.lower, B.rank], [['b', 1], 'b', 1]);
  }),
  own('auto in an extension goes on from the final values', ({ IntEnum, extendEnum }, expect) => {
    const E = IntEnum('E', { A: '40', B: 3 });
    expect.same(extendEnum(E, 'C').value, 41);
  }),
];
