// aenum's `_settings_` are kinds here: `MultiValue` is `MultiValueEnum`, and so on.
import type { Loose } from '../../../api.ts';
import { own, port } from '../../../case.ts';
import type { Expect } from '../../../expect.ts';

const BOXES = {
  small: ['S', 10, 20, 30],
  medium: ['M', 40, 50, 60],
  large: ['L', 70, 80, 90],
};
const order = 'small medium large';

/** Checks that each argument is the attribute that `keys` names, and finds its member. */
function expectBoxes(expect: Expect, Box: Loose, keys: string[], values: unknown[]): void {
  expect.equal(Box.values, values);
  expect.equal(values.map(Box), [Box.small, Box.medium, Box.large]);
  for (const [name, args] of Object.entries(BOXES)) {
    expect.equal(
      keys.map((key) => Box[name][key]),
      args,
      name,
    );
    for (const arg of args) expect.same(Box(arg), Box[name], name);
  }
}

export const settingCases = [
  port('aenum.TestEnum.test_MultiValue_with_init_wo_value', ({ MultiValueEnum }, expect) => {
    const Box = MultiValueEnum('Box', BOXES, { init: 'code w h d', order });
    expectBoxes(expect, Box, ['code', 'w', 'h', 'd'], ['S', 'M', 'L']);
  }),
  port('aenum.TestEnum.test_MultiValue_with_init_w_value', ({ MultiValueEnum }, expect) => {
    const Box = MultiValueEnum('Box', BOXES, { init: 'value w h d', order });
    expectBoxes(expect, Box, ['value', 'w', 'h', 'd'], ['S', 'M', 'L']);
  }),
  port(
    'aenum.TestEnum.test_MultiValue_with_init_wo_value_w_autonumber',
    {
      differs: 'A class has one base, so `start` is what numbers a MultiValueEnum that has `init`',
    },
    ({ MultiValueEnum }, expect) => {
      const Box = MultiValueEnum('Box', BOXES, { init: 'code w h d', order, start: 1 });
      expectBoxes(expect, Box, ['code', 'w', 'h', 'd'], [1, 2, 3]);
    },
  ),
  port(
    'aenum.TestEnum.test_multivalue_and_autonumber_wo_init_wo_value',
    { differs: 'There is no AddValue: each entry starts with auto()' },
    ({ MultiValueEnum, auto }, expect) => {
      const body = {
        jul: [auto(), '07', 'July'],
        aug: [auto(), '08', 'August'],
        sep: [auto(), '09', 'September'],
      };
      const Month = MultiValueEnum('Month', body, { start: 7, order: 'jul aug sep' });
      expect.equal(Month.toObject(), { jul: 7, aug: 8, sep: 9 });
      expect.equal([Month('07'), Month('July')], [Month.jul, Month.jul]);
    },
  ),
  port(
    'aenum.TestEnum.test_multivalue_and_autonumber_wo_init_w_some_value',
    { differs: 'auto() follows the highest value, as in CPython: a generator can follow the last' },
    ({ MultiValueEnum, auto }, expect) => {
      const firsts = { A: -1, B: -50, C: auto(), D: auto(), E: -70, F: auto() };
      const body = Object.entries(firsts).map(([name, first]) => [name, [first, `text ${name}`]]);
      const options = { init: 'value description', order: 'A B C D E F' };
      const generateNextValue = (...[, , , last]: Loose[]) => last.at(-1) + 1;
      for (const [Depth, values] of [
        [MultiValueEnum('Depth', body, options), [-1, -50, 0, 1, -70, 2]],
        [
          MultiValueEnum('Depth', body, { ...options, generateNextValue }),
          [-1, -50, -49, -48, -70, -69],
        ],
      ]) {
        expect.equal(Depth.values, values);
        expect.equal([Depth(-1), Depth('text C')], [Depth.A, Depth.C]);
      }
    },
  ),
  port('aenum.TestEnum.test_noalias', ({ NoAliasEnum }, expect) => {
    const Tie = NoAliasEnum('Tie', { first: 1, joint: 1 });
    expect.notSame(Tie.first, Tie.joint);
    expect.throws(() => Tie(1), TypeError, 'NoAlias enumerations cannot be looked up by value');
  }),
  port(
    'aenum.TestEnum.test_combine_new_settings_with_old_settings',
    ({ UniqueEnum, ValueError, auto }, expect) => {
      const Strict = UniqueEnum('Strict', {});
      expect.throws(() => Strict('Clash', { A: auto(), B: auto(), C: 1 }), ValueError, /A --> C/);
    },
  ),
  own(
    'the values of a member hold a value that is none of its arguments',
    ({ MultiValueEnum, defineKind, extendEnum, mergeEnums }, expect) => {
      const body = { A: [1, 'a'], B: [20, 'b'] };
      const Counted = MultiValueEnum('E', body, { init: 'code letter', start: 1 });
      const Numbered = defineKind(class extends MultiValueEnum {}, { numbered: true })('E', body);
      for (const E of [Counted, Numbered, mergeEnums('E', Counted)]) {
        expect.equal(
          [E.A.values, E.B.values],
          [
            [1, 1, 'a'],
            [2, 20, 'b'],
          ],
        );
        expect.equal(extendEnum(E, 'C', 30, 'c').values, [3, 30, 'c']);
      }
      const Squared = MultiValueEnum('E', body, { toValue: (code: number) => code ** 2 });
      expect.equal(
        [Squared.A.values, Squared.B.values],
        [
          [1, 'a'],
          [400, 20, 'b'],
        ],
      );
      expect.equal(MultiValueEnum('E', body, { init: 'code value' }).B.values, [20, 'b']);
    },
  ),
];
