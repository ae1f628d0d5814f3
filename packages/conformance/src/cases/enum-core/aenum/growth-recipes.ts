import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

export const growthRecipeCases = [
  own(
    'an enum with members is reused by listing them and never by inheritance',
    ({ Enum, repr }, expect) => {
      const Result = Enum('Result', { won: 0, lost: 1 });
      expect.throws(() => Result.define('Wider', { drawn: 2 }), TypeError, /cannot extend/);
      const Renumbered = Enum('Wider', [...Result.names, 'drawn', 'void'], { start: 0 });
      expect.equal(Renumbered.toObject(), { won: 0, lost: 1, drawn: 2, void: 3 });
      const pairs = [...Result].map(({ name, value }) => [name, value]);
      expect.equal(Enum('Wider', [...pairs, ['drawn', 6], 'void']).values, [0, 1, 6, 7]);
      const Spread = Enum('Result', { drawn: 2, ...Result.toObject() });
      expect.equal(
        [repr(Spread.drawn), repr(Spread.won), Result.drawn],
        ['<Result.drawn: 2>', '<Result.won: 0>', undefined],
      );
    },
  ),
  own(
    'joined enums share names and values but no members',
    ({ Enum, mergeEnums, repr }, expect) => {
      const Left = Enum('Left', { a: 1, b: 2 });
      const Joined = mergeEnums('Joined', Left, Enum('Right', { c: 3 }), { d: 4 });
      expect.same(
        repr([...Joined]),
        '[<Joined.a: 1>, <Joined.b: 2>, <Joined.c: 3>, <Joined.d: 4>]',
      );
      expect.equal([Joined.b.name, Joined.b.value, Joined.b.equals(Left.b)], ['b', 2, false]);
      expect.throws(
        () => mergeEnums('Clash', Left, Enum('Other', { a: 3 })),
        TypeError,
        /two values/,
      );
    },
  ),
  own(
    'joined members equal their originals where the base compares values',
    ({ Enum, IntEnum, equals, isMember, mergeEnums }, expect) => {
      class ByValue extends Enum {
        equals(other: Loose) {
          return isMember(other) && other.value === this.value;
        }
      }
      for (const base of [ByValue, IntEnum]) {
        const Parent = base.define('Parent', { A: 1, B: 2 });
        const Child = mergeEnums('Child', Parent, { C: 3 });
        expect.equal([equals(Parent.A, Child.A), equals(Parent.A, Child.C)], [true, false]);
      }
    },
  ),
  own(
    'a static of the base lists the choices of a grown enum',
    ({ IntEnum, extendEnum }, expect) => {
      class Choices extends IntEnum {
        static choices = function (this: Loose) {
          return [...this].map(({ name, value }) => [value, name]);
        };
      }
      const State = Choices.define('State', 'A B');
      extendEnum(State, 'D', 22);
      expect.equal(State.choices(), [
        [1, 'A'],
        [2, 'B'],
        [22, 'D'],
      ]);
    },
  ),
  own('members are added in a loop with generated values', ({ Enum, auto, extendEnum }, expect) => {
    const Right = Enum('Right', { READ: auto(), WRITE: auto() });
    for (const area of ['shop', 'mail']) extendEnum(Right, `USE_${area.toUpperCase()}`, auto());
    expect.equal(Right.toObject(), { READ: 1, WRITE: 2, USE_SHOP: 3, USE_MAIL: 4 });
    expect.same(String(Right.USE_MAIL), 'Right.USE_MAIL');
  }),
  own('unique refuses what would otherwise be an alias', ({ Enum, ValueError, unique }, expect) => {
    const Power = Enum('Power', { ON: 1, UP: 1, OFF: 2 });
    expect.same(Power.UP, Power.ON);
    expect.throws(
      () => unique(Power),
      ValueError,
      "duplicate values found in <enum 'Power'>: UP -> ON",
    );
  }),
  own(
    'settings are converted to an enum and exported to a namespace',
    ({ Enum, convert, exportMembers }, expect) => {
      const Setting = convert('Setting', { VERBOSE: true, HOST: 'db', RETRIES: 300 });
      const { VERBOSE, HOST, RETRIES } = exportMembers(Setting, {});
      expect.equal([String(VERBOSE), HOST.value, RETRIES.value], ['Setting.VERBOSE', 'db', 300]);
      expect.true(HOST instanceof Enum);
    },
  ),
];
