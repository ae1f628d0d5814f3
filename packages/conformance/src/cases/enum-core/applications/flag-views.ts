import { own } from '../../../case.ts';
import { described, validated } from './ask-schema.ts';

export const flagViewCases = [
  own(
    'an open flag does not take a value alias for unknown bits',
    ({ Flag, addValueAlias, openEnum }, expect) => {
      const Perm = Flag('Perm', 'R W');
      addValueAlias(Perm.R, 64);
      expect.equal([openEnum(Perm)(64), openEnum(Perm).parse('64')], [Perm.R, Perm.R]);
    },
  ),
  own('the schema of a subset does not trim unknown bits', ({ Flag, subset }, expect) => {
    const Perm = Flag('Perm', 'R W', { boundary: 'conform' });
    expect.same(subset(Perm, 'R')(9), Perm.R);
    expect.match(validated(subset(Perm, 'R'), 9), '9 is not an allowed Perm');
  }),
  own(
    'a subset of a flag takes every combination of its bits',
    ({ Flag, aliasOf, auto, except, subset }, expect) => {
      const Perm = Flag('Perm', { R: auto(), W: auto(), X: auto(), RW: aliasOf('R', 'W'), RX: 5 });
      for (const Safe of [
        subset(Perm, 'R', 'W'),
        subset(Perm, 'RW'),
        subset(Perm, Perm.X.not()),
        except(Perm, 'X'),
      ]) {
        expect.equal([0, 1, 3, 4, 5, 8].map(Safe.get), [
          Perm.none,
          Perm.R,
          Perm.RW,
          undefined,
          undefined,
          undefined,
        ]);
        expect.equal([3, 5].map(Safe.has), [true, false]);
        expect.equal([Safe.names, Safe.RW, Safe.RX], [['R', 'W'], Perm.RW, undefined]);
        expect.equal(
          [Safe.all, Safe.none, Safe.of('R', 'W'), Safe.parse('w|r')],
          [Perm.RW, Perm.none, Perm.RW, Perm.RW],
        );
        expect.throws(
          () => Safe(7),
          'ValueError',
          '7 is not an allowed Perm; allowed: R (1), W (2)',
        );
        expect.throws(() => Safe.of('R', 'X'), 'ValueError', /not an allowed Perm/);
        expect.throws(() => Safe.parse('R|X'), 'ValueError', /not an allowed Perm/);
        expect.equal(described(Safe), { type: 'integer', enum: [0, 1, 2, 3] });
      }
      expect.equal(except(Perm, 'RW').names, ['X']);
      expect.equal([0, 1].map(except(Perm, Perm.none).get), [undefined, Perm.R]);
    },
  ),
  own(
    'no boundary lets a bit into a subset of a flag',
    ({ Flag, IntFlag, except, subset }, expect) => {
      const Mode = IntFlag('Mode', 'R W X');
      expect.equal([9, 3].map(subset(Mode, 'R', 'W').get), [undefined, Mode(3)]);
      expect.equal([9, 12].map(except(Mode, 'X').get), [Mode(9), undefined]);
      expect.equal(described(subset(Mode, 'R', 'X')), { type: 'integer', enum: [0, 1, 4, 5] });
      for (const boundary of ['conform', 'eject']) {
        const Perm = Flag('Perm', 'R W', { boundary });
        expect.equal([-1, 10].map(subset(Perm, 'R').get), [undefined, undefined]);
      }
    },
  ),
  own('a subset of a wide flag is exact', ({ Flag, subset }, expect) => {
    const Big = Flag(
      'Big',
      Array.from({ length: 70 }, (_, at) => [`B${at}`, 1n << BigInt(at)]),
    );
    const Ends = subset(Big, 'B0', 'B69');
    const both = 2n ** 69n + 1n;
    expect.equal(
      [Ends.all.value, Ends.get(both + 2n), validated(Ends, `${both}`)],
      [both, undefined, Ends.all],
    );
    expect.equal(described(Ends), { type: 'string', enum: ['0', '1', `${both - 1n}`, `${both}`] });
  }),
  own(
    'an open flag keeps unknown bits under any boundary',
    ({ Flag, openEnum, toPlain }, expect) => {
      for (const boundary of ['strict', 'conform', 'eject', 'keep']) {
        const Perm = Flag('Perm', 'R W X', { boundary });
        const before = Perm.get(9);
        const Wire = openEnum(Perm);
        const kept = Wire(9);
        expect.equal(
          [Wire(3), Wire(-1), Wire.all, Perm.get(9)],
          [Perm(3), Perm.all, Perm.all, before],
          boundary,
        );
        expect.equal([kept.value, JSON.stringify(kept), toPlain(kept)], [9, '9', 9], boundary);
        expect.equal(
          [
            Wire(9n),
            Wire(kept),
            validated(Wire, 9),
            ...['9', 'r|8', '0x9', ['R', '8'], `${kept}`].map(Wire.parse),
          ],
          Array(8).fill(kept),
          boundary,
        );
        expect.equal(
          [
            kept.has(Perm.R),
            kept.has(Perm(3)),
            kept.hasAny(Perm(3)),
            kept.size,
            kept.isEmpty,
            [...kept],
          ],
          [true, false, true, 2, false, [Perm.R]],
          boundary,
        );
        expect.equal(
          [kept.or(Perm.W), kept.without(Perm.R), kept.xor(Wire(8)), kept.and(Perm.all)],
          [Wire(11), Wire(8), Perm.R, Perm.R],
          boundary,
        );
        for (const value of ['9', 1.5, 2 ** 53, null])
          expect.same(Wire.get(value), undefined, boundary);
        expect.same(typeof validated(Wire, -1), 'string', boundary);
      }
    },
  ),
  own(
    'a flag with unknown bits takes one operand of its own flag',
    ({ Flag, IntFlag, openEnum }, expect) => {
      const Perm = Flag('Perm', 'R W X');
      const kept = openEnum(Perm)(9);
      expect.equal(
        [kept.name, kept.not(), [...Perm].filter(kept.has, kept)],
        [null, Perm(6), [Perm.R]],
      );
      for (const operand of [1, undefined, Flag('Other', 'R').R])
        expect.throws(() => kept.or(operand), 'TypeError');
      expect.throws(() => kept.has(Perm.R, Perm.X), 'TypeError', /one operand/);
      expect.same(Perm.W.or(kept), kept.or(Perm.W));
      // The flag itself stays strict.
      expect.throws(() => Perm(kept), 'ValueError');
      expect.same(openEnum(IntFlag('Mode', 'R', { boundary: 'strict' }))(8).or(16).value, 24);
    },
  ),
  own('the JSON Schema of an open flag takes any bits', ({ Flag, openEnum }, expect) => {
    const integer = { type: 'integer', minimum: 0, maximum: Number.MAX_SAFE_INTEGER };
    const text = { type: 'string', pattern: '^(0|[1-9][0-9]*)$' };
    const Narrow = openEnum(Flag('Narrow', 'R'));
    const Wide = openEnum(Flag('Wide', { R: 1n }));
    expect.equal(described(Narrow).anyOf, [{ type: 'integer', enum: [0, 1] }, integer]);
    expect.equal(described(Wide).anyOf, [{ type: 'string', enum: ['0', '1'] }, text]);
    expect.equal(described(Wide, 'input').anyOf.slice(1), [text, integer]);
    expect.equal([validated(Wide, '8'), validated(Wide, 8)], [Wide(8), Wide(8)]);
    expect.match(validated(Narrow, '8'), 'is not a valid Narrow');
  }),
  own('the JSON Schema of a subset of many bits is a range', ({ Flag, subset }, expect) => {
    const names = Array.from({ length: 12 }, (_, at) => `B${at}`);
    const Perm = Flag('Perm', names);
    expect.same(described(subset(Perm, ...names.slice(0, 8))).enum.length, 256);
    expect.equal(described(subset(Perm, ...names.slice(0, 9))), {
      type: 'integer',
      minimum: 0,
      maximum: 511,
    });
  }),
  own(
    'an open flag follows its flag, and keeps to its subset',
    ({ Flag, extendEnum, openEnum, subset }, expect) => {
      const Perm = Flag('Perm', { R: 1n, W: 2n });
      const [Wire, Reading] = [openEnum(Perm), openEnum(subset(Perm, 'R'))];
      const wide = Wire(2n ** 80n + 1n);
      expect.equal(
        [validated(Wire, wide.toJSON()), Reading(wide), Reading(5).value, Reading.get(6)],
        [wide, wide, 5n, undefined],
      );
      const early = Wire(5);
      extendEnum(Perm, 'X', 4n);
      expect.equal(
        [Wire(5), Wire(early), early.has(Perm.X), Reading.get(5)],
        [Perm(5), Perm(5), true, undefined],
      );
    },
  ),
];
