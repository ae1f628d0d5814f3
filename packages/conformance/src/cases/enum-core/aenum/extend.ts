import type { Api, Loose } from '../../../api.ts';
import { port } from '../../../case.ts';
import type { Expect } from '../../../expect.ts';
import { expectAdded } from './added.ts';

const COLORS = { red: 1, green: 2, blue: 3 };
const SPREAD = { red: [1, 4, 7], green: [2, 5, 8], blue: [3, 6, 9] };

function checkGrowth({ extendEnum }: Api, expect: Expect, Color: Loose) {
  extendEnum(Color, 'brown', 4);
  expectAdded(expect, Color, 'brown', 4);
  expect.same(Color.size, 4);
  extendEnum(Color, 'mauve');
  expectAdded(expect, Color, 'mauve', 5);
  expect.same(Color.size, 5);
}

function expectUntouched(expect: Expect, Color: Loose) {
  for (const [name, value] of Object.entries(COLORS)) expectAdded(expect, Color, name, value);
  expect.same(Color.size, 3);
}

export const extendCases = [
  port('aenum.TestExtendEnum.test_extend_enum_plain', (api, expect) => {
    const Color = api.Enum('Color', COLORS);
    expect.throws(() => api.extendEnum(Color, 'blue', 5), TypeError, /already in use as/);
    checkGrowth(api, expect, Color);
  }),
  port('aenum.TestExtendEnum.test_extend_enum_alias', ({ Enum, extendEnum }, expect) => {
    const Color = Enum('Color', COLORS);
    extendEnum(Color, 'rojo', 1);
    expect.same(Color.rojo, Color.red);
    expect.same(Color.fromName('rojo'), Color.red);
    expectUntouched(expect, Color);
  }),
  port('aenum.TestExtendEnum.test_extend_enum_unique', (api, expect) => {
    const { UniqueEnum, ValueError, extendEnum } = api;
    const Color = UniqueEnum('Color', COLORS);
    expect.throws(
      () => extendEnum(Color, 'rojo', 1),
      ValueError,
      '<Color.rojo: 1> is a duplicate of <Color.red: 1>',
    );
    expectUntouched(expect, Color);
    checkGrowth(api, expect, Color);
    expect.throws(() => extendEnum(Color, 'verde', 2), ValueError);
  }),
  port('aenum.TestExtendEnum.test_extend_enum_shadow_property', ({ Enum, extendEnum }, expect) => {
    const Color = Enum('Color', COLORS);
    extendEnum(Color, 'value', 4);
    expectAdded(expect, Color, 'value', 4);
    expect.equal([Color.size, Color.red.value], [4, 1]);
  }),
  port(
    'aenum.TestExtendEnum.test_extend_enum_shadow_base',
    {
      differs:
        "A member may have a method's name, as in a definition: the method is on members only",
    },
    ({ Enum, extendEnum, mixin }, expect) => {
      class Tinting {
        cyan() {
          return 'tinted';
        }
      }
      const Color = mixin(Tinting, Enum)('Color', COLORS);
      extendEnum(Color, 'cyan', 4);
      expect.equal([...Color], [Color.red, Color.green, Color.blue, Color.cyan]);
      expect.same(Color.red.cyan(), 'tinted');
    },
  ),
  port(
    'aenum.TestExtendEnum.test_extend_enum_multivalue',
    ({ MultiValueEnum, ValueError, extendEnum }, expect) => {
      const Color = MultiValueEnum('Color', SPREAD);
      extendEnum(Color, 'brown', 10, 20);
      expectAdded(expect, Color, 'brown', 10);
      expect.same(Color(20), Color.brown);
      expect.same(Color.size, 4);
      expect.throws(
        () => extendEnum(Color, 'mauve'),
        ValueError,
        /^no values specified for MultiValue enum/,
      );
    },
  ),
  port(
    'aenum.TestExtendEnum.test_extend_enum_multivalue_alias',
    ({ MultiValueEnum, ValueError, extendEnum }, expect) => {
      const Color = MultiValueEnum('Color', SPREAD);
      expect.throws(
        () => extendEnum(Color, 'rojo', 7),
        ValueError,
        '<Color.rojo: 7> is a duplicate of <Color.red: 1>',
      );
      expectUntouched(expect, Color);
      for (const [name, values] of Object.entries(SPREAD)) {
        for (const value of values) expect.same(Color(value), Color[name]);
      }
    },
  ),
  port(
    'aenum.TestExtendEnum.test_extend_enum_multivalue_str',
    ({ MultiValueEnum, extendEnum, mixin }, expect) => {
      const Key = mixin(String, MultiValueEnum)('Key', { A: ['a', 'A'], B: ['b', 'B'] });
      expect.true(Key.A instanceof String);
      extendEnum(Key, 'C', 'c', 'C');
      expect.equal([...Key], [Key.A, Key.B, Key.C]);
      expectAdded(expect, Key, 'C', 'c');
      expect.same(Key('C'), Key.C);
    },
  ),
  port('aenum.TestExtendEnum.test_extend_intenum', ({ IntEnum, extendEnum }, expect) => {
    const Register = IntEnum('Register', { Type: 0x1000, Fault: 0x1001 });
    for (const pair of Object.entries({ Control: 0x6040, Status: 0x6041, Mode: 0x6060 }))
      extendEnum(Register, ...pair);
    const { Type, Fault, Control, Status, Mode } = Register;
    expect.equal([...Register], [Type, Fault, Control, Status, Mode]);
    expect.equal([Register.size, Type.value, Status.value], [5, 0x1000, 0x6041]);
  }),
  port('aenum.TestExtendEnum.test_extend_multi_init', ({ IntEnum, extendEnum }, expect) => {
    // An enum of its own, as upstream falls back on: a case must not change the shared HTTPStatus.
    const Status = IntEnum(
      'Status',
      { CONTINUE: [100, 'Continue', 'Go on'], PROCESSING: [102, 'Processing', ''] },
      { init: 'value phrase description' },
    );
    const added = [
      ['BURNT', 513, 'Too dark', 'left in the oven'],
      ['RAW', 514, 'Too pale', ''],
    ];
    for (const row of added) extendEnum(Status, ...row);
    expect.same(Status.size, 4);
    expect.equal([...Status].slice(-2), [Status.BURNT, Status.RAW]);
    expect.equal(
      [Status.BURNT, Status.RAW].map((m) => [m.name, m.value, m.phrase, m.description]),
      added,
    );
  }),
  port('aenum.TestExtendEnum.test_extend_strenum', ({ StrEnum, auto, extendEnum }, expect) => {
    const Color = StrEnum('Color', { RED: auto(), GREEN: auto(), BLUE: auto() });
    extendEnum(Color, 'BLACK');
    expectAdded(expect, Color, 'BLACK', 'black');
    expect.same(Color.size, 4);
  }),
];
