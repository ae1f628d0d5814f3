import type { Loose } from '../../../api.ts';
import { notApplicable, port } from '../../../case.ts';

const TONES = { black: 0, white: 1 };
const SIDES = { left: 0, right: 1 };

export const lookupCases = [
  port('TestSpecial.test_getattr_getitem', ({ Enum }, expect) => {
    const Time = Enum('Time', { dawn: 1, noon: 2, dusk: 3 });
    expect.same(Time(2), Time.noon);
    expect.same(Reflect.get(Time, 'dusk'), Time.dusk);
    expect.same(Time.fromName('dawn'), Time.dawn);
  }),
  port('TestSpecial.test_no_such_enum_member', ({ Enum, KeyError, ValueError }, expect) => {
    const Tone = Enum('Tone', TONES);
    expect.throws(() => Tone(4), ValueError, '4 is not a valid Tone');
    expect.throws(() => Tone.fromName('grey'), KeyError, "'grey'");
  }),
  port('TestSpecial.test_wrong_enum_in_call', ({ Enum, ValueError }, expect) => {
    expect.throws(
      () => Enum('Tone', TONES)(Enum('Side', SIDES).left),
      ValueError,
      '<Side.left: 0> is not a valid Tone',
    );
  }),
  port('TestSpecial.test_wrong_enum_in_mixed_call', ({ Enum, IntEnum, ValueError }, expect) => {
    expect.throws(() => IntEnum('Tone', TONES)(Enum('Side', SIDES).left), ValueError);
  }),
  port('TestSpecial.test_mixed_enum_in_call_1', ({ IntEnum }, expect) => {
    const Tone = IntEnum('Tone', TONES);
    expect.same(Tone(IntEnum('Side', SIDES).right), Tone.white);
  }),
  port('TestSpecial.test_mixed_enum_in_call_2', ({ Enum, IntEnum }, expect) => {
    const Tone = Enum('Tone', TONES);
    expect.same(Tone(IntEnum('Side', SIDES).left), Tone.black);
  }),
  port('TestSpecial.test_contains_name_and_value_overlap', ({ IntEnum }, expect) => {
    const First = IntEnum('First', { X: 1 });
    expect.true(First.has(First.X));
    expect.true(IntEnum('Same', { X: 1 }).has(First.X));
    expect.false(IntEnum('SameName', { X: 2 }).has(First.X));
    expect.true(IntEnum('SameValue', { Y: 1 }).has(First.X));
  }),
  port('TestSpecial.test_contains_does_not_call_missing', ({ Enum }, expect) => {
    const Score = Enum(
      'Score',
      { UNSET: null, TOP: 3 },
      {
        missing(this: Loose) {
          return this.UNSET;
        },
      },
    );
    expect.equal([Score.has(null), Score.has(3), Score.has(7)], [true, true, false]);
    expect.same(Score(7), Score.UNSET);
  }),
  port('TestSpecial.test_nonhashable_matches_hashable', ({ Enum }, expect) => {
    const fixed = (...ways: string[]) => Object.freeze(new Set(ways));
    const Door = Enum('Door', {
      ENTRY: fixed('in'),
      EXIT: fixed('out'),
      SWING: fixed('in', 'out'),
    });
    expect.same(Door(new Set(['in'])), Door.ENTRY);
  }),
  port(
    'TestSpecial.test_second_tuple_item_is_falsey',
    { differs: 'A look-up reads one argument, so the pair comes in an array' },
    ({ Enum }, expect) => {
      const Step = Enum('Step', { RIGHT: [1, 0], UP: [0, 1], LEFT: [-1, 0], DOWN: [0, -1] });
      expect.same(Step([1, 0]), Step.RIGHT);
      expect.same(Step([-1, 0]), Step.LEFT);
    },
  ),
  port('TestSpecial.test_default_missing_no_chained_exception', ({ Enum, ValueError }, expect) => {
    expect.same(expect.throws(() => Enum('Tone', TONES)(7), ValueError).cause, undefined);
  }),
  port(
    'TestSpecial.test_missing_override',
    { differs: "The hook's own error passes through untouched, with no ValueError as its cause" },
    ({ Enum, ValueError }, expect) => {
      const Tone = Enum('Tone', TONES, {
        missing(value: unknown) {
          if (value === 'throw') throw new EvalError('from the hook');
          if (value === 'wrong') return 5;
          return value === 'one' ? this.white : null;
        },
      } as Loose);
      expect.same(Tone('one'), Tone.white);
      expect.same(expect.throws(() => Tone(7), ValueError).cause, undefined);
      expect.true(expect.throws(() => Tone('wrong'), TypeError).cause instanceof ValueError);
      expect.same(expect.throws(() => Tone('throw'), EvalError, 'from the hook').cause, undefined);
    },
  ),
  notApplicable(
    'TestSpecial.test_missing_exceptions_reset',
    'JavaScript has no reference counts and no way to force a collection',
  ),
  port('TestSpecial.test_add_alias', ({ Enum, addAlias, mixin }, expect) => {
    class Owned {
      get ORG() {
        return 'ours';
      }
    }
    const Color = mixin(Owned, Enum)('Color', { RED: 1, GREEN: 2, BLUE: 3 });
    for (const [alias, color] of [
      ['ROJO', Color.RED],
      ['ORG', Color.BLUE],
    ]) {
      addAlias(color, alias);
      expect.same(Color.fromName(alias), color);
      expect.same(Color[alias], color);
    }
    for (const color of [...Color, Color.ORG]) expect.same(color.ORG, 'ours');
  }),
  port('TestSpecial.test_add_value_alias_after_creation', ({ Enum, addValueAlias }, expect) => {
    const Tone = Enum('Tone', TONES);
    addValueAlias(Tone.white, 5);
    expect.same(Tone(5), Tone.white);
  }),
  port('TestSpecial.test_add_value_alias_during_creation', ({ Enum, addValueAlias }, expect) => {
    class Coded extends Enum {
      static toValue = (code: number) => code;
      constructor(_code: number, ...others: string[]) {
        super();
        for (const other of others) addValueAlias(this, other);
      }
    }
    const File = Coded.define('File', { NONE: [0], SOURCE: [1, 'src'], LIBRARY: [2, 'lib'] });
    expect.equal([0, 1, 'src', 2, 'lib'].map(File), [
      File.NONE,
      File.SOURCE,
      File.SOURCE,
      File.LIBRARY,
      File.LIBRARY,
    ]);
  }),
];
