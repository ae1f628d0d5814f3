import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

export const mergeCases = [
  own(
    'a merge is a snapshot with members of its own',
    ({ Enum, aliasOf, auto, extendEnum, mergeEnums }, expect) => {
      const First = Enum('First', { A: 5, ALSO: 5 });
      const M = mergeEnums(
        'M',
        First,
        { B: auto(), C: aliasOf('A') },
        'D',
        Enum('Last', { F: 5, G: 1 }),
      );
      extendEnum(First, 'LATER');
      extendEnum(M, 'MINE');
      expect.equal(
        Object.entries(M.toObject()),
        Object.entries({ A: 5, ALSO: 5, B: 6, C: 5, D: 7, F: 5, G: 1, MINE: 8 }),
      );
      expect.equal(
        [M.names, First.names],
        [
          ['A', 'B', 'D', 'G', 'MINE'],
          ['A', 'LATER'],
        ],
      );
      expect.equal([String(M.A), M.has(First.A), M.A instanceof First], ['M.A', false, false]);
    },
  ),
  own(
    'a merge has the behaviour of its first source',
    ({ Enum, IntEnum, mergeEnums, nonmember }, expect) => {
      class Base extends IntEnum {
        loud = this.label.toUpperCase();
      }
      const First = Base.define(
        'First',
        { A: 'a', unit: nonmember('cm'), hi: () => 'hi' },
        {
          init: 'value label',
          missing(this: Loose) {
            return this.A;
          },
        },
      );
      const M = mergeEnums(
        'M',
        First,
        { B: [7, 'b'] },
        Enum('Other', { C: 'c', bye: () => 'bye' }, { start: 20, init: 'label' }),
      );
      expect.equal(
        [...M].map((m) => [+m, m.loud, m.hi()]),
        [
          [1, 'A', 'hi'],
          [7, 'B', 'hi'],
          [20, 'C', 'hi'],
        ],
      );
      expect.equal([M.unit, M(99), 'bye' in M.C, M.C instanceof Base], ['cm', M.A, false, true]);
    },
  ),
  own('a merge that starts with an object is a plain enum', ({ IntEnum, mergeEnums }, expect) => {
    const M = mergeEnums('M', { A: 1, hi: () => 'hi' }, IntEnum('Int', { B: 2 }));
    expect.equal([String(M.B), M.B.equals(2), M.B.hi()], ['M.B', false, 'hi']);
  }),
  own(
    'a merge keeps values and does not work them out again',
    ({ AutoNumberEnum, Enum, mergeEnums }, expect) => {
      const Doubled = Enum('Doubled', { A: 1 }, { toValue: (n: number) => n * 2 });
      expect.equal(mergeEnums('M', Doubled, { B: 5 }, Enum('Other', { C: 3 })).values, [2, 10, 3]);
      expect.equal(
        mergeEnums('M', AutoNumberEnum('N', 'A'), Enum('Other', { B: 9 }), 'C').values,
        [1, 9, 10],
      );
    },
  ),
  own(
    'a merge checks copied values against the first kind',
    ({ Enum, StrEnum, mergeEnums }, expect) => {
      expect.throws(
        () => mergeEnums('M', StrEnum('S', 'A'), Enum('Other', 'B')),
        TypeError,
        '1 is not a string',
      );
    },
  ),
  own('order and ignore stay with the first source', ({ Enum, mergeEnums }, expect) => {
    class Base extends Enum {
      static order = 'A';
      static ignore = 'B';
    }
    expect.equal(mergeEnums('M', Base.define('E', 'A B'), { B: 2 }).names, ['A', 'B']);
  }),
  own(
    'a merge keeps the aliases that were added later',
    ({ Enum, addAlias, addValueAlias, mergeEnums }, expect) => {
      const E = Enum('E', 'A');
      addAlias(E.A, 'ALSO');
      for (const value of ['a', 'first']) addValueAlias(E.A, value);
      const M = mergeEnums('M', { Z: 0 }, E);
      expect.equal([M.ALSO, M('a'), M('first'), M.size], [M.A, M.A, M.A, 2]);
    },
  ),
  own('a name may come twice with one value', ({ Enum, aliasOf, mergeEnums }, expect) => {
    const E = Enum('E', { A: [1, 2], B: aliasOf('A') });
    expect.equal(mergeEnums('M', E, E, { A: [1, 2], B: [1, 2] }).toObject(), {
      A: [1, 2],
      B: [1, 2],
    });
  }),
  own(
    'one name with two values is a TypeError',
    ({ Enum, aliasOf, mergeEnums, nonmember }, expect) => {
      const E = Enum('E', { A: 1, B: 2, unit: nonmember('cm') });
      for (const other of [{ A: 2 }, Enum('Other', { A: 2 }), { A: aliasOf('B') }]) {
        expect.throws(
          () => mergeEnums('M', E, other),
          TypeError,
          'M.A has two values, 1 and 2; rename one',
        );
      }
      expect.throws(
        () => mergeEnums('M', E, { unit: 3 }),
        TypeError,
        "'unit' already defined as 'cm'",
      );
      expect.throws(() => mergeEnums('M', E, { A() {} }), TypeError, "'A' already defined as 1");
    },
  ),
  own('a merge needs a name and sources', ({ Enum, mergeEnums }, expect) => {
    expect.throws(
      () => mergeEnums('M'),
      TypeError,
      'mergeEnums needs an enum or an object, not undefined',
    );
    expect.throws(
      () => mergeEnums('M', Enum('E', 'A'), 5),
      TypeError,
      /^M: the members must be .*, not 5$/,
    );
    expect.throws(
      () => mergeEnums(Enum('E', 'A'), { B: 2 }),
      TypeError,
      "an enum needs a name, not <enum 'E'>",
    );
  }),
];
