import { own } from '../../../case.ts';

class Token {}

const nest = (depth: number): unknown => (depth ? [nest(depth - 1)] : 0);

export const structuredValueCases = [
  own('an equal container finds the member', ({ Enum }, expect) => {
    const make = () => [
      [1, 2],
      [2, 1],
      ['1', 2],
      [[1], 2],
      [],
      {},
      { x: 1, y: [2] },
      { x: [2], y: 1 },
      new Set([1, 2]),
      new Set(),
      new Map([['k', [1]]]),
      new Date(0),
      new Date(1),
      Uint8Array.of(1, 2),
      [null],
      [undefined],
      [Math.abs],
      [Math.sign],
    ];
    const E = Enum(
      'E',
      make().map((value, index) => [`V${index}`, value]),
    );
    expect.same(E.size, make().length);
    expect.equal(make().map(E), [...E]);
    expect.equal(make().map(E.get), [...E]);
    for (const other of [[1], [1, 2, 3], { x: 1 }, new Set([1]), new Date(2)])
      expect.false(E.has(other));
  }),
  own('the order of a set, a map or an object does not matter', ({ Enum, IntEnum }, expect) => {
    const E = Enum('E', {
      SET: new Set([1, 2]),
      MAP: new Map([
        [1, 'a'],
        [2, 'b'],
      ]),
      OBJECT: { x: 1, y: 2 },
      SAME: { y: 2, x: 1 },
      LIST: [1, 2],
    });
    expect.equal(
      [
        E(new Set([2, 1])),
        E(
          new Map([
            [2, 'b'],
            [1, 'a'],
          ]),
        ),
        E.SAME,
      ],
      [E.SET, E.MAP, E.OBJECT],
    );
    expect.same(E([1n, IntEnum('Int', { TWO: 2 }).TWO]), E.LIST);
  }),
  own('an instance is found by identity unless it has equals', ({ Enum }, expect) => {
    class Money {
      cents: number;
      constructor(cents: number) {
        this.cents = cents;
      }
      equals(other: Money) {
        return this.cents === other.cents;
      }
    }
    const [token, view] = [new Token(), new DataView(new ArrayBuffer(1))];
    const E = Enum('E', {
      TOKEN: token,
      VIEW: view,
      DIME: new Money(10),
      CENT: new Money(1),
      PURSE: [new Money(5)],
    });
    expect.equal([token, view, new Money(1), new Money(10), [new Money(5)]].map(E), [
      E.TOKEN,
      E.VIEW,
      E.CENT,
      E.DIME,
      E.PURSE,
    ]);
    expect.equal([new Token(), new DataView(view.buffer), new Money(2)].map(E.has), [
      false,
      false,
      false,
    ]);
  }),
  own('a member of another enum can be a value', ({ Enum, repr }, expect) => {
    const Inner = Enum('Inner', 'X Y');
    const E = Enum('E', { A: Inner.X, B: [Inner.Y] });
    expect.equal([E(Inner.X), E([Inner.Y]), E.has(1), E.has(Inner.Y)], [E.A, E.B, false, false]);
    expect.same(repr(E.A), '<E.A: <Inner.X: 1>>');
  }),
  own('a cyclic value is found by an equal one', ({ Enum }, expect) => {
    const loop = (mark: number, turns: number) => {
      const head: unknown[] = [mark];
      head.push(turns > 1 ? [mark, head] : head);
      return head;
    };
    const shared = [1];
    const E = Enum('E', { A: loop(1, 1), B: loop(2, 1), TWICE: [shared, shared] });
    expect.equal(
      [E(loop(1, 1)), E(loop(2, 2)), E([[1], [1]]), E.has(loop(3, 1))],
      [E.A, E.B, E.TWICE, false],
    );
  }),
  own('a value may be nested 1,000 levels deep and no more', ({ Enum }, expect) => {
    const E = Enum('E', { A: nest(1000) });
    expect.same(E(nest(1000)), E.A);
    expect.throws(
      () => Enum('E', { A: nest(1001) }),
      RangeError,
      'a value is nested past the limit of 1,000 levels',
    );
  }),
  own('a look-up among many containers reads none of the others', ({ Enum }, expect) => {
    let reads = 0;
    const watched = (id: unknown) => ({
      get id() {
        reads++;
        return id;
      },
    });
    const tokens = Array.from({ length: 40 }, () => new Token());
    const makers = Array.from({ length: 40 }, () => () => {});
    const shapes: ((n: number) => unknown)[] = [
      (n) => n,
      (n) => [n],
      (n) => new Date(n),
      (n) => new Set([n]),
      (n) => new Map([[n, n]]),
      (n) => Uint8Array.of(n),
      (n) => ({ [n]: 0 }),
      (n) => tokens[n],
      (n) => makers[n],
    ];
    for (const [index, shape] of shapes.entries()) {
      const E = Enum(
        'E',
        tokens.map((_, n) => [`V${n}`, watched(shape(n))]),
      );
      reads = 0;
      expect.same(E({ id: shape(39) }), E.V39);
      expect.true(reads < 5, `shape ${index} took ${reads} reads`);
    }
  }),
  own('a value that its owner changed still finds its member', ({ Enum }, expect) => {
    const list = [1];
    const E = Enum('E', { A: list });
    list.push(2);
    expect.same(E(E.A.value), E.A);
  }),
];
