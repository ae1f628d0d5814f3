import { portEach } from '../../../matrix.ts';
import { CLASSES } from './classes.ts';

const MINIMAL = CLASSES.filter(({ printsValue }) => printsValue);

export const copyCases = [
  portEach(
    MINIMAL,
    'test_copy',
    {
      differs:
        'JavaScript has no hook for copying: a spread gives the same members, and `structuredClone` refuses an enum',
    },
    (_api, expect, { Main }) => {
      expect.equal({ ...Main }, { first: Main.first, second: Main.second, third: Main.third });
      expect.throws(() => structuredClone(Main), 'DataCloneError');
    },
  ),

  portEach(
    MINIMAL,
    'test_copy_member',
    {
      differs:
        'JavaScript has no hook for copying: a member survives a deep copy through the codec, or of its value',
    },
    ({ createCodec }, expect, { Main }) => {
      const { parse, stringify } = createCodec({ Main });
      expect.same(parse(stringify(Main.first)), Main.first);
      expect.same(parse(stringify({ held: [Main.first] })).held[0], Main.first);
      expect.same(Main(structuredClone(Main.first.value)), Main.first);
    },
  ),
];
