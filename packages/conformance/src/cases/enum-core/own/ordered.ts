import { own } from '../../../case.ts';

const unordered = (left: string, right: string) =>
  `'<' not supported between instances of '${left}' and '${right}'`;

class Version {
  number: number;
  constructor(number: number) {
    this.number = number;
  }
  compare(other: Version) {
    return this.number - other.number;
  }
}

export const orderedCases = [
  own('an OrderedEnum compares values as Python does', ({ IntEnum, OrderedEnum }, expect) => {
    for (const rising of [
      [-1, 0.5, 2n, IntEnum('Int', { X: 3 }).X, 10, 2n ** 64n + 1n],
      ['', 'B', 'a', 'ab', 'ac', 'b', '\uffff', '\u{10000}'],
      [false, true],
      [new Date(1), new Date(2)],
      [[], [null], [null, 1], [null, 1, 'a'], [null, 1, 'b'], [null, 2]],
      [new Version(1), new Version(9)],
    ]) {
      const members = [
        ...OrderedEnum(
          'E',
          rising.map((value, index) => [`V${index}`, value]),
        ),
      ];
      for (const [i, a] of members.entries()) {
        expect.equal(
          members.map((b) => a.compare(b)),
          rising.map((_, j) => Math.sign(i - j)),
          `${a.name} of ${rising.length}`,
        );
      }
    }
  }),
  own('an ordered member compares only with its own enum', ({ OrderedEnum }, expect) => {
    const { A } = OrderedEnum('E', { A: null });
    expect.same(A.compare(A), 0);
    for (const [other, name] of [
      [OrderedEnum('Other', 'name').name, 'Other'],
      [1, 'int'],
      [1n, 'int'],
      [0.5, 'float'],
      ['a', 'str'],
      [true, 'bool'],
      [null, 'NoneType'],
      [undefined, 'NoneType'],
      [new Date(0), 'Date'],
      [Object.create(null), 'object'],
    ]) {
      expect.throws(() => A.compare(other), TypeError, unordered('E', name));
    }
  }),
  own('values that have no order are a TypeError', ({ OrderedEnum }, expect) => {
    for (const [A, B, left, right] of [
      [1, 'a', 'int', 'str'],
      ['a', 1, 'str', 'int'],
      [true, 2, 'bool', 'int'],
      [new Date(0), 1, 'Date', 'int'],
      [[1], 1, 'Array', 'int'],
      [1, [1], 'int', 'Array'],
      [[null], [0.5], 'NoneType', 'float'],
      [{ a: 1 }, { a: 2 }, 'Object', 'Object'],
    ] as const) {
      const E = OrderedEnum('E', { A, B });
      expect.throws(() => E.A.compare(E.B), TypeError, unordered(left, right));
    }
  }),
];
