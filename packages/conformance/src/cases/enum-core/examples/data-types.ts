import { own } from '../../../case.ts';

export const dataTypeExamples = [
  own('the faces of a die work as integers', ({ IntEnum, format, repr }, expect) => {
    const { ONE, TWO, THREE } = IntEnum('Die', 'ONE TWO THREE');
    expect.same(repr(THREE), '<Die.THREE: 3>');
    expect.equal([ONE + TWO, THREE + 4, Number(ONE)], [3, 7, 1]);
    expect.same(['x', 'y', 'z'][ONE], 'y');
    expect.equal(
      Array.from({ length: TWO }, (_, index) => index),
      [0, 1],
    );
    expect.same(format(TWO, '03d'), '002');
  }),

  own(
    'a face of a die equals any integer but no plain member',
    ({ Enum, IntEnum, equals }, expect) => {
      const Die = IntEnum('Die', 'ONE TWO THREE');
      expect.true(Die.ONE.equals(1));
      expect.true(Die.ONE.equals(IntEnum('Place', 'FIRST').FIRST));
      expect.false(Die.ONE.equals(Enum('Place', 'FIRST').FIRST));
      expect.false(equals(Die, 1));
    },
  ),

  own('a mask is written as hexadecimal text and its base', ({ IntEnum, repr }, expect) => {
    expect.same(repr(IntEnum('Mask', { LOW: ['1f', 16] }).LOW), '<Mask.LOW: 31>');
  }),

  own('a side works as its text, even from a list of one', ({ StrEnum, repr }, expect) => {
    const { LEFT, RIGHT } = StrEnum('Side', { LEFT: ['left'], RIGHT: 'right' });
    expect.same(repr(LEFT), "<Side.LEFT: 'left'>");
    expect.same(`${LEFT}, ${RIGHT}`, 'left, right');
    expect.true(LEFT.equals(String(LEFT)));
    expect.true(LEFT.equals(StrEnum('Hand', 'LEFT').LEFT));
  }),

  own('a count mixed with Number computes as one but prints its name', (api, expect) => {
    const { Enum, ValueError, format, mixin } = api;
    const { TWO } = mixin(Number, Enum)('Count', { TWO: 2 });
    expect.same(TWO + 1, 3);
    expect.true(TWO.equals(TWO.value));
    expect.notSame(TWO.value, TWO);
    expect.equal([String(TWO), format(TWO, '>11')], ['Count.TWO', '  Count.TWO']);
    expect.throws(
      () => format(TWO, '03d'),
      ValueError,
      "Unknown format code 'd' for object of type 'str'",
    );
  }),

  own('a count needs its data type first, and values of that type', (api, expect) => {
    const { Enum, ValueError, mixin } = api;
    expect.throws(() => mixin(Enum, Number), TypeError, /^new enumerations should be created as /);
    expect.throws(
      () => mixin(Number, Enum)('Count', { LOTS: 'many' }),
      ValueError,
      "could not convert string to float: 'many'",
    );
  }),

  own('a register is its bytes, and is found by its code', ({ Enum, mixin }, expect) => {
    class Bytes extends Uint8Array {
      constructor(code: number) {
        super([code]);
      }
    }
    class Coded extends mixin(Bytes, Enum) {
      static toValue = (code: number) => code;
      use: string;
      constructor(_code: number, use: string) {
        super();
        this.use = use;
      }
    }
    const Register = Coded.define('Register', { AX: [0, 'sum'], CX: [1, 'count'] });
    expect.same(String(Register.fromName('AX')), 'Register.AX');
    expect.same(Register(1), Register.CX);
    expect.equal([Register.CX[0], Register.CX.value, Register.CX.use], [1, 1, 'count']);
  }),

  own('spans of time are made in a loop, less an ignored name', (api, expect) => {
    class Days {
      count: number;
      constructor(count: number) {
        this.count = count;
      }
      equals(other: Days) {
        return this.count === other.count;
      }
      repr() {
        return `Days(${this.count})`;
      }
    }
    const step = 7;
    const body: Record<string, number> = { step };
    for (let week = 0; week <= 52; week++) body[`week_${week}`] = week * step;

    const Span = api.mixin(Days, api.Enum)('Span', body, { ignore: 'step' });
    expect.same(Span.size, 53);
    expect.false('step' in Span);
    expect.same(
      api.repr([...Span].slice(0, 2)),
      '[<Span.week_0: Days(0)>, <Span.week_1: Days(7)>]',
    );
    expect.same([...Span].at(-1).count, 364);
  }),
];
