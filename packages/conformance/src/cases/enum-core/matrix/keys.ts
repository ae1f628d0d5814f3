import type { Loose } from '../../../api.ts';
import { portEach } from '../../../matrix.ts';
import { CLASSES, classesOf, NAMES } from './classes.ts';
import type { MatrixKind } from './kinds.ts';

const UNREACHABLE = 'members are not reachable from members';

export const keyCases = [
  portEach(
    CLASSES,
    'test_dir_on_class',
    ({ data }: MatrixKind) =>
      data && { omits: "the data type's attributes, which are not keys of an enum" },
    (_api, expect, { Main }) => {
      expect.equal(Object.keys(Main), NAMES);
      for (const key of ['has', 'fromName', 'size', 'members', 'name', Symbol.iterator]) {
        expect.true(key in Main, String(key));
      }
    },
  ),

  portEach(CLASSES, 'test_dir_on_item', (_api, expect, { Main }) => {
    // A `String` object also has a key for each character.
    const keys = Object.keys(Main.first).filter((key) => !/^\d+$/.test(key));
    expect.equal(keys, ['name', 'value']);
    for (const key of ['constructor', 'equals', 'first']) expect.true(key in Main.first, key);
    for (const key of ['second', 'third', 'dupe']) expect.false(key in Main.first, key);
  }),

  portEach(CLASSES, 'test_dir_with_added_behavior', ({ auto }, expect, { define }) => {
    const Door = define('Door', {
      front: auto(),
      back: auto(),
      knock(this: Loose) {
        return `at the ${this.name}`;
      },
    });
    expect.false('knock' in Door);
    expect.same(Door.front.knock(), 'at the front');
  }),

  portEach(CLASSES, 'test_dir_on_sub_with_behavior_on_super', ({ auto }, expect, { Kind }) => {
    class Knockable extends Kind {
      knock() {
        return 'who is there?';
      }
    }
    const Door = Knockable.define('Door', { front: auto() });
    expect.false('knock' in Door);
    expect.same(Door.front.knock(), 'who is there?');
  }),

  portEach(
    CLASSES,
    'test_dir_on_sub_with_behavior_including_instance_dict_on_super',
    (_api, expect, { Kind, entries }) => {
      class Painted extends Kind {
        static toValue = (...args: unknown[]) => (args.length === 1 ? args[0] : args);
        paint = 'green';
      }
      const Door = Painted.define('Door', { front: entries[1] });
      expect.false('paint' in Door);
      expect.true(Object.keys(Door.front).includes('paint'));
      expect.equal(Door.front.value, entries[1]);
    },
  ),

  portEach(
    classesOf('IntEnum'),
    'test_shadowed_attr',
    { differs: UNREACHABLE },
    (_api, expect, { define }) => {
      const Part = define('Part', ['divisor', 'valueOf']);
      expect.same(Part.divisor.valueOf(), 1);
      expect.same(Part.valueOf.valueOf(), 2);
      expect.same(Part.valueOf.divisor, undefined);
    },
  ),

  portEach(
    classesOf('StrEnum'),
    'test_shadowed_attr',
    { differs: UNREACHABLE },
    (_api, expect, { define }) => {
      const Part = define('Part', ['author', 'toString']);
      expect.same(Part.author.toString(), 'author');
      expect.same(Part.toString.toString(), 'tostring');
      expect.same(Part.toString.author, undefined);
    },
  ),
];
