import type { Api, Loose } from '../../../api.ts';
import { notApplicable, port } from '../../../case.ts';

/** A value that has no order. */
class Imaginary {
  readonly part: number;
  constructor(part: number) {
    this.part = part;
  }
}

// Each group is out of order, by name and by value.
const CONSTANTS = {
  SAME_D: 5,
  SAME_C: 5,
  SAME_B: 5,
  SAME_A: 5,
  SAME_E: 5,
  SAME_F: 5,
  WORD_2: 'down',
  WORD_1: 'up',
  MIXED_A: 5,
  MIXED_C: [9, 1],
  MIXED_B: 'text',
  UNORDERED_C: new Imaginary(1),
  UNORDERED_A: new Imaginary(2),
  UNORDERED_B: new Imaginary(3),
};

const pick = ({ convert }: Api, base: Loose, prefix: string): Loose =>
  convert('Picked', CONSTANTS, { base, filter: (name: string) => name.startsWith(prefix) });

export const convertCases = [
  port('TestConvert.test_convert_value_lookup_priority', (api, expect) => {
    expect.same(pick(api, api.IntEnum, 'SAME_')(5).name, 'SAME_A');
  }),

  port('TestConvert.test_convert_int', (api, expect) => {
    const Picked = pick(api, api.IntEnum, 'SAME_');
    const names = [...'ABCDEF'].map((letter) => `SAME_${letter}`);
    for (const name of names) {
      expect.same(Picked[name], Picked.SAME_A, name);
      expect.true(Picked[name].equals(5), name);
    }
    expect.equal([...Picked.members.keys()], names);
    expect.equal(Object.keys(Picked), ['SAME_A']);
  }),

  port('TestConvert.test_convert_uncomparable', (api, expect) => {
    const Picked = pick(api, api.Enum, 'MIXED_');
    expect.equal([...Picked], [Picked.MIXED_A, Picked.MIXED_B, Picked.MIXED_C]);
  }),

  port('TestConvert.test_convert_complex', (api, expect) => {
    const Picked = pick(api, api.Enum, 'UNORDERED_');
    expect.equal([...Picked], [Picked.UNORDERED_A, Picked.UNORDERED_B, Picked.UNORDERED_C]);
  }),

  port('TestConvert.test_convert_str', (api, expect) => {
    const Picked = api.globalEnum(pick(api, api.StrEnum, 'WORD_'), { module: 'app.words' });
    expect.true(Picked.WORD_1.equals('up'));
    expect.true(Picked.WORD_2.equals('down'));
    expect.equal(Object.keys(Picked), ['WORD_2', 'WORD_1']);
    expect.same(api.repr(Picked.WORD_1), 'words.WORD_1');
    expect.same(String(Picked.WORD_2), 'down');
    expect.same(api.format(Picked.WORD_1), 'up');
  }),

  port('TestConvert.test_convert_repr_and_str', (api, expect) => {
    const { SAME_A } = api.globalEnum(pick(api, api.IntEnum, 'SAME_'), { module: 'app.numbers' });
    expect.same(api.repr(SAME_A), 'numbers.SAME_A');
    expect.same(String(SAME_A), '5');
    expect.same(api.format(SAME_A), '5');
  }),

  notApplicable(
    'TestConvert.test_convert_raise',
    'it checks that a private helper of Python 3.7, `_convert`, is gone',
  ),
];
