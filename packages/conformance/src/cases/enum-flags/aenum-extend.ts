import { own, port } from '../../case.ts';
import { expectAdded } from '../enum-core/aenum/added.ts';

type Step = [name: string, value: number, given?: number];

const MAGENTA: Step = ['MAGENTA', 8];
const PURPLE: Step = ['PURPLE', 11, 11];
const MAUVE: Step = ['mauve', 16];

const extending = (method: string, kind: 'Flag' | 'IntFlag', steps: Step[], size: number) =>
  port(`aenum.TestExtendEnum.test_extend_${method}`, (api, expect) => {
    const Color = api[kind]('Color', { BLACK: 0, RED: 1, GREEN: 2, BLUE: 4 });
    for (const [name, value, ...args] of steps) {
      api.extendEnum(Color, name, ...args);
      expectAdded(expect, Color, name, value);
      expect.true(Color[name] instanceof api.Flag, name);
    }
    expect.same(Color.size, size);
  });

export const aenumExtendCases = [
  extending('flag', 'Flag', [MAGENTA, PURPLE], 4),
  extending('flag_backwards', 'Flag', [PURPLE, MAGENTA, MAUVE], 5),
  extending('intflag', 'IntFlag', [MAGENTA, PURPLE, MAUVE], 5),
  extending('intflag_backwards', 'IntFlag', [PURPLE, MAGENTA, MAUVE], 5),
  port('aenum.TestIssues.test_extend_flag', ({ Flag, extendEnum }, expect) => {
    const Band = Flag('Band', { NONE: 0, LOW: 1, MID: 2 });
    extendEnum(Band, 'HIGH', 4);
    expect.same(Band.LOW.or(Band.HIGH), Band(5));
    expect.same(Band.LOW.or(Band.HIGH).value, 5);
  }),
  own(
    'a permission added later prints in a combination with an earlier one',
    ({ Flag, extendEnum }, expect) => {
      const Access = Flag('Access', { VIEW: 1, EDIT: 2 });
      expect.same(String(Access.VIEW.or(extendEnum(Access, 'RUN', 4))), 'Access.VIEW|RUN');
    },
  ),
];
