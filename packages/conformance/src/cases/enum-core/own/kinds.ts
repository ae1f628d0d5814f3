import { own } from '../../../case.ts';

export const kindCases = [
  own('each kind has its name', (api, expect) => {
    for (const name of [
      'IntEnum',
      'StrEnum',
      'ReprEnum',
      'OrderedEnum',
      'UniqueEnum',
      'AutoNumberEnum',
      'MultiValueEnum',
      'NoAliasEnum',
      'UpperStrEnum',
      'LowerStrEnum',
    ] as const) {
      expect.same(api.repr(api[name]), `<enum '${name}'>`);
    }
  }),
  own(
    'a UniqueEnum lists every duplicate',
    ({ UniqueEnum, ValueError, addAlias, aliasOf }, expect) => {
      expect.throws(
        () => UniqueEnum('E', { A: 1, B: 'b', C: 1, D: aliasOf('A'), F: 'b' }),
        ValueError,
        "E: duplicate names found: A --> C, D [1];  B --> F ['b']",
      );
      const E = UniqueEnum('E', 'A');
      expect.throws(() => addAlias(E.A, 'B'), ValueError, '<E.B: 1> is a duplicate of <E.A: 1>');
      expect.equal([E.toObject(), 'B' in E], [{ A: 1 }, false]);
    },
  ),
  own(
    'an AutoNumberEnum numbers every entry',
    ({ AutoNumberEnum, aliasOf, auto, extendEnum }, expect) => {
      expect.equal(
        AutoNumberEnum('E', { A: [], B: 50, C: auto(), D: aliasOf('A'), F: 50 }).toObject(),
        { A: 1, B: 2, C: 3, D: 1, F: 4 },
      );
      const E = AutoNumberEnum('E', { A: 'a' }, { start: 0, init: 'code' });
      const B = extendEnum(E, 'B', 'b');
      expect.equal([E.A.value, B.value, B.code, B.equals(1)], [0, 1, 'b', false]);
      expect.equal(
        AutoNumberEnum('E', { A: [7, 'a'], B: 'b' }, { init: 'value code' }).values,
        [7, 8],
      );
    },
  ),
  own(
    'any value of a MultiValueEnum finds its member',
    ({ MultiValueEnum, aliasOf, auto, mergeEnums, repr }, expect) => {
      const First = MultiValueEnum('E', {
        ONE: auto(),
        YES: ['yes', 'y', [1, 2], 'y'],
        OK: aliasOf('YES'),
      });
      for (const E of [First, mergeEnums('E', First)]) {
        expect.equal([E('yes'), E('y'), E([1, 2]), E.parse('Y'), E.OK], Array(5).fill(E.YES));
        expect.equal(
          [E.YES.values, E.ONE.values, E.values],
          [['yes', 'y', [1, 2], 'y'], [1], [1, 'yes']],
        );
        expect.equal(
          [repr(E.YES), Object.isFrozen(E.YES.values), Object.keys(E.YES)],
          ["<E.YES: 'yes'>", true, ['name', 'value', 'values']],
        );
      }
    },
  ),
  own(
    'a MultiValueEnum refuses a value twice and an entry with none',
    ({ MultiValueEnum, ValueError, extendEnum }, expect) => {
      for (const B of [
        [2, 3],
        [3, 2],
      ])
        expect.throws(
          () => MultiValueEnum('E', { A: [1, 2], B }),
          ValueError,
          '2 has already been used',
        );
      for (const source of ['A', { A: [] }])
        expect.throws(
          () => MultiValueEnum('E', source),
          ValueError,
          "no values specified for MultiValue enum 'E'",
        );
      const E = MultiValueEnum('E', { A: [1, 2] });
      expect.throws(
        () => extendEnum(E, { B: [3, 4], C: [5, 2] }),
        ValueError,
        '<E.C: 5> is a duplicate of <E.A: 1>',
      );
      expect.equal([1, 2, 3, 4, 5].filter(E.has), [1, 2]);
    },
  ),
  own(
    'auto in a MultiValueEnum goes on from the first values',
    ({ MultiValueEnum, auto }, expect) => {
      expect.equal(
        MultiValueEnum('E', { A: [auto(), 'a'], B: [5, 'b'], C: [auto(), 'c'] }).values,
        [1, 5, 6],
      );
    },
  ),
  own(
    'a constructor may claim a value of its MultiValueEnum member',
    ({ MultiValueEnum, addValueAlias }, expect) => {
      class Base extends MultiValueEnum {
        claimed = addValueAlias(this, this.value);
      }
      const E = Base.define('E', { A: [1, 2] });
      expect.equal([E(1), E(2)], [E.A, E.A]);
    },
  ),
  own(
    'a NoAliasEnum keeps equal members apart and has no look-up by value',
    ({ NoAliasEnum, aliasOf, extendEnum }, expect) => {
      const N = NoAliasEnum('N', { A: 1, B: 1, ALSO: aliasOf('B') });
      extendEnum(N, { C: 1, D: [2] });
      expect.equal(
        [N.names, N(N.B), N.ALSO, N.A.equals(N.B)],
        [['A', 'B', 'C', 'D'], N.B, N.B, false],
      );
      for (const find of [N, N.get])
        expect.throws(
          () => find(1),
          TypeError,
          'NoAlias enumerations cannot be looked up by value',
        );
      expect.equal([1, [2], N.B, 2].map(N.has), [true, true, true, false]);
      expect.equal([N.parse('b'), N.parse('N.C'), N.tryParse('1')], [N.B, N.C, undefined]);
      expect.equal(N['~standard'].validate([2]), { value: N.D });
    },
  ),
  own(
    'the cased kinds generate and insist on their letter case',
    ({ LowerStrEnum, StrEnum, UpperStrEnum, ValueError, extendEnum }, expect) => {
      const [Upper, Lower] = [UpperStrEnum, LowerStrEnum].map((kind) =>
        kind('E', ['MiXed', ['DIGIT', '1']]),
      );
      expect.equal(
        [Upper.values, Lower.values],
        [
          ['MIXED', '1'],
          ['mixed', '1'],
        ],
      );
      expect.equal(
        [String(Upper.MiXed), Lower.MiXed.equals('mixed'), Upper.MiXed instanceof StrEnum],
        ['MIXED', true, true],
      );
      expect.throws(() => extendEnum(Upper, 'A', 'Ab'), ValueError, "'Ab' is not upper-case");
      expect.throws(() => LowerStrEnum('E', { A: 'Ab' }), ValueError, "'Ab' is not lower-case");
      expect.throws(() => UpperStrEnum('E', { A: 1 }), TypeError, '1 is not a string');
    },
  ),
];
