import type { Api, Loose } from '../../../api.ts';
import { type Body, notApplicable, port } from '../../../case.ts';
import type { Expect } from '../../../expect.ts';

const AFTER_AUTO = {
  differs: "auto() takes no arguments, and a generator gets none of an entry's: they follow auto()",
};
const AS_CPYTHON = {
  differs:
    'auto() after a value that is no number is a TypeError, as in CPython: a generator can skip it',
};

const byName = (name: string) => name;
const afterLastNumber = (_name: string, start: number, _count: number, last: unknown[]) =>
  (last.filter((value) => typeof value === 'number').at(-1) ?? start - 1) + 1;

/** A base whose members have their name and a caption, both as attributes and as the value. */
const captioned = (Kind: Loose): Loose =>
  class extends Kind {
    static init = 'key caption';
    static generateNextValue = byName;
    static toValue = (...args: unknown[]) => args;
  };

const expectCaptions: Body = ({ Enum, auto }, expect) => {
  const body = { near: [auto(), 'close by'], far: [auto(), 'a long way'] };
  const Range = captioned(Enum).define('Range', body, { order: 'near far' });
  expect.equal([...Range], [Range.near, Range.far]);
  expect.equal(
    [...Range].map(({ name, value, key, caption }) => [name, value, key, caption]),
    [
      ['near', ['near', 'close by'], 'near', 'close by'],
      ['far', ['far', 'a long way'], 'far', 'a long way'],
    ],
  );
};

function expectNamedMoons({ Enum }: Api, expect: Expect, first: () => unknown[]): void {
  const Named = Enum('Named', {}, { generateNextValue: byName });
  const body = { IO: [...first(), 8.93e22, 1.82e6], EUROPA: [...first(), 4.8e22, 1.56e6] };
  const { IO } = Named('Moon', body, { init: 'value mass radius' });
  expect.equal([IO.value, IO.mass, IO.radius], ['IO', 8.93e22, 1.82e6]);
}

export const generatedValueCases = [
  notApplicable(
    'aenum.TestHelpers.test_auto',
    'Operators cannot be overloaded, so arithmetic on an auto() cannot wait for its value',
  ),
  port('aenum.TestEnum.test_auto_garbage', AS_CPYTHON, ({ Enum, auto }, expect) => {
    const body = { north: 'cold', east: auto() };
    const order = 'north east';
    expect.throws(() => Enum('Wind', body, { order }), TypeError, "unable to increment 'cold'");
    expect.same(Enum('Wind', body, { order, generateNextValue: afterLastNumber }).east.value, 1);
  }),
  port('aenum.TestEnum.test_auto_garbage_corrected', AS_CPYTHON, ({ Enum, auto }, expect) => {
    const body = { north: 'cold', east: 2, south: auto() };
    const order = 'north east south';
    expect.throws(
      () => Enum('Wind', body, { order }),
      TypeError,
      'unable to sort non-numeric values',
    );
    const Wind = Enum('Wind', body, { order, generateNextValue: afterLastNumber });
    expect.equal([...Wind], [Wind.north, Wind.east, Wind.south]);
    expect.equal(Wind.values, ['cold', 2, 3]);
  }),
  port('aenum.TestEnum.test_auto_value_with_auto', AFTER_AUTO, expectCaptions),
  port('aenum.TestEnum.test_auto_value_with_autovalue', AFTER_AUTO, expectCaptions),
  port(
    'aenum.TestEnum.test_init_and_shadowing_attribute',
    AFTER_AUTO,
    ({ Enum, auto, mixin }, expect) => {
      const body = { caption: [auto(), 'under it'], title: [auto(), 'over it'] };
      const Text = captioned(mixin(String, Enum)).define('Text', body, { order: 'caption title' });
      expect.equal([Text.title.key, Text.title.caption], ['title', 'over it']);
      expect.equal([Text.caption.key, Text.caption.caption], ['caption', 'under it']);
    },
  ),
  port(
    'aenum.TestEnum.test_auto_and_kwds',
    { differs: 'A call has no keywords, so they are an object after auto()' },
    ({ Enum, auto }, expect) => {
      class Packed extends Enum {
        static toValue = (value: number) => value;
        constructor(_value: number, { weight, needs }: Loose) {
          super();
          Object.assign(this, { weight, needs });
        }
      }
      const light = { weight: 100, needs: { box: true } };
      const heavy = { weight: 200, needs: { box: false } };
      const { A, B } = Packed.define(
        'Parcel',
        { A: [auto(), light], B: [auto(), heavy] },
        { order: 'A B' },
      );
      expect.equal([A.value, A.weight, A.needs], [1, 100, { box: true }]);
      expect.equal([B.value, B.weight, B.needs], [2, 200, { box: false }]);
    },
  ),
  port('aenum.TestEnum.test_multiple_arg_auto', AFTER_AUTO, (api, expect) =>
    expectNamedMoons(api, expect, () => [api.auto()]),
  ),
  port('aenum.TestEnum.test_auto_w_multiple_arg', (api, expect) =>
    expectNamedMoons(api, expect, () => [api.auto()]),
  ),
  port(
    'aenum.TestEnum.test_auto_gnv_and_init',
    { differs: "A generator gets none of an entry's arguments, and gives the value alone" },
    (api, expect) => expectNamedMoons(api, expect, () => []),
  ),
  port('aenum.TestEnum.test_multiple_auto_assignment', ({ Enum, auto }, expect) => {
    const body = { A: [auto(), 2, auto()], B: [4, 5, auto()], C: [auto(), auto(), auto()] };
    const Triple = Enum('Triple', body, { order: 'A B C' });
    expect.same(Triple.size, 3);
    expect.equal(Triple.toObject(), { A: [1, 2, 2], B: [4, 5, 3], C: [4, 5, 6] });
  }),
  port('aenum.TestEnum.test_AutoNumberEnum', ({ AutoNumberEnum }, expect) => {
    const Meal = AutoNumberEnum(
      'Meal',
      { lunch: [], tea: [], supper: [] },
      { order: 'lunch tea supper' },
    );
    expect.equal([...Meal], [Meal.lunch, Meal.tea, Meal.supper]);
    expect.equal(Meal.values, [1, 2, 3]);
  }),
  port(
    'aenum.TestEnum.test_AutoNumberEnum_and_property',
    ({ AutoNumberEnum, property }, expect) => {
      const shout = property(({ name }: Loose) => name.toUpperCase());
      expect.same(
        AutoNumberEnum('Meal', { lunch: [], tea: [], supper: [], shout }).supper.shout,
        'SUPPER',
      );
    },
  ),
  port(
    'aenum.TestStrEnum.test_strict_strenum',
    { differs: "A value that is no string is refused in CPython's words" },
    ({ Enum, LowerStrEnum, StrEnum, UpperStrEnum, ValueError, auto }, expect) => {
      for (const wrong of [Object, Symbol(), [], Enum, 9]) {
        expect.throws(() => StrEnum('Word', { wrong: [wrong] }), TypeError, / is not a string$/);
      }
      const values = (Kind: Loose, given: string[]) => {
        const [two, lower, upper] = given;
        const body = { one: auto(), two, Three: auto(), lower, upper };
        return Kind('Word', body, { order: 'one two Three lower upper' }).values;
      };
      const mixed = { wrong: 'Mixed' };
      expect.equal(values(StrEnum, ['Two', 'low', 'UP']), ['one', 'Two', 'three', 'low', 'UP']);
      expect.throws(() => LowerStrEnum('Word', mixed), ValueError, "'Mixed' is not lower-case");
      expect.equal(values(LowerStrEnum, ['two', 'low', 'up']), [
        'one',
        'two',
        'three',
        'low',
        'up',
      ]);
      expect.throws(() => UpperStrEnum('Word', mixed), ValueError, "'Mixed' is not upper-case");
      expect.equal(values(UpperStrEnum, ['TWO', 'LOW', 'UP']), [
        'ONE',
        'TWO',
        'THREE',
        'LOW',
        'UP',
      ]);
    },
  ),
];
