import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

export const lookupCases = [
  own('a value of any type finds its member by every look-up', ({ Enum }, expect) => {
    const values = [
      0,
      1,
      1023,
      1024,
      -1,
      0.5,
      2 ** 32,
      2 ** 32 + 1,
      Number.NaN,
      '',
      '1',
      'a',
      true,
      false,
      null,
      Symbol.iterator,
      2n ** 64n + 1n,
      10n ** 400n,
    ];
    const E = Enum(
      'E',
      values.map((value, index) => [`V${index}`, value]),
    );
    const members = [...E];
    expect.equal(E.values, values);
    for (const given of [values, members]) {
      expect.equal(given.map(E), members);
      expect.equal(given.map(E.get), members);
      expect.true(given.every(E.has));
    }
  }),
  own('a look-up converts nothing', ({ Enum, ValueError, repr }, expect) => {
    const E = Enum('E', { ZERO: 0, ONE: 1, TEXT: '2' });
    for (const value of ['1', 2, 1.5, 1025, true, false, null, undefined, '', [1], 'ONE', {}, E]) {
      expect.throws(() => E(value), ValueError, `${repr(value)} is not a valid E`);
      expect.equal([E.get(value), E.has(value)], [undefined, false]);
    }
  }),
  own('a bigint and a number of one size are one value', ({ Enum }, expect) => {
    const E = Enum('E', { A: 1, B: 1n, C: 2n, Z: -0, WIDE: 2n ** 53n + 1n });
    expect.equal(
      [E.B, E(1n), E.get(1n), E(2), E.get(2), E(0), E(-0)],
      [E.A, E.A, E.A, E.C, E.C, E.Z, E.Z],
    );
    expect.equal([E.has(2n), E.has(2 ** 53), E.C.value], [true, false, 2n]);
  }),
  own('the listings leave out aliases, and members and toObject keep them', ({ Enum }, expect) => {
    const E = Enum('E', { B: 2, A: 1, ALSO: 2 });
    expect.equal(
      [E.size, E.names, Object.keys(E), E.values, Object.values(E)],
      [2, ['B', 'A'], ['B', 'A'], [2, 1], [E.B, E.A]],
    );
    expect.equal(
      [...E.members],
      [
        ['B', E.B],
        ['A', E.A],
        ['ALSO', E.B],
      ],
    );
    expect.equal(Object.entries(E.toObject()), [
      ['B', 2],
      ['A', 1],
      ['ALSO', 2],
    ]);
    const keys = [];
    for (const key in E) keys.push(key);
    expect.equal(keys, ['B', 'A']);
  }),
  own('nothing that an enum hands out can change it', ({ Enum }, expect) => {
    const E = Enum('E', 'A');
    for (const list of [E.names, E.values]) Reflect.set(list, 0, 'changed');
    E.toObject().A = 9;
    expect.equal(
      ['set', 'delete', 'clear'].filter((key) => key in E.members),
      [],
    );
    expect.throws(() => Map.prototype.clear.call(E.members), TypeError);
    expect.false(Reflect.set(E.members, 'get', () => 9));
    expect.equal([E.names, E.values, E.toObject(), E.members.size], [['A'], [1], { A: 1 }, 1]);
  }),
  own('members is a live map', ({ Enum, extendEnum, repr }, expect) => {
    const E = Enum('E', 'A');
    const { members } = E;
    const B = extendEnum(E, 'B');
    const pairs: [string, unknown][] = [
      ['A', E.A],
      ['B', B],
    ];
    expect.equal(
      [members.size, members.has('B'), members.has('C'), members.get('B')],
      [2, true, false, B],
    );
    expect.equal(
      [[...members.keys()], [...members.values()], [...members.entries()]],
      [['A', 'B'], [E.A, B], pairs],
    );
    const seen: unknown[] = [];
    members.forEach(function (this: unknown[], member: unknown, name: string, map: unknown) {
      this.push([name, member]);
      expect.same(map, members);
    }, seen);
    expect.equal(seen, pairs);
    expect.same(repr(members), repr(new Map(pairs)));
    expect.equal(members[Symbol.for('nodejs.util.inspect.custom')](), new Map(pairs));
  }),
  own('missing answers a call and get, and has ignores it', ({ Enum }, expect) => {
    const asked: unknown[] = [];
    const E = Enum('E', 'A OTHER', {
      missing(this: Loose, value: unknown) {
        asked.push(value);
        return this.OTHER;
      },
    });
    expect.equal(
      [E(1), E.get(1), E(7), E.get('x'), E.get(8), E.get([1])],
      [E.A, E.A, E.OTHER, E.OTHER, E.OTHER, E.OTHER],
    );
    expect.equal([E.has(1), E.has(9), E.has('y'), E.has([2])], [true, false, false, false]);
    expect.equal(asked, [7, 'x', 8, [1]]);
  }),
  own(
    'missing must give a member of its own enum or nothing',
    ({ Enum, ValueError, repr }, expect) => {
      for (const result of [1, false, Enum('Other', 'A').A]) {
        const E = Enum('E', 'A', { missing: () => result });
        const text = `error in E._missing_: returned ${repr(result)} instead of None or a valid member`;
        expect.same(expect.throws(() => E(7), TypeError, text).cause.message, '7 is not a valid E');
        expect.throws(() => E.get(7), TypeError, text);
      }
      const Strict = Enum('E', 'A', {
        missing() {
          throw new ValueError('never');
        },
      });
      expect.throws(() => Strict(7), ValueError, 'never');
      expect.same(Strict.get(7), undefined);
    },
  ),
  own('a quoted value is cut at 200 characters', ({ Enum, KeyError, ValueError }, expect) => {
    const E = Enum('E', 'A');
    const fits = 'x'.repeat(198);
    expect.throws(() => E(fits), ValueError, `'${fits}' is not a valid E`);
    expect.throws(() => E.fromName(`${fits}x`), KeyError, `'${'x'.repeat(196)}...`);
  }),
];
