import { notApplicable, port } from '../../../case.ts';
import { portEach } from '../../../matrix.ts';
import { both, int } from './classes.ts';

const PAIRS: [string, number][] = [
  ['R', 2],
  ['W', 8],
  ['X', 32],
];

const fromSource = (form: string, source: unknown, values: number[], options = {}) =>
  portEach(both, `test_programatic_function_${form}`, (_api, expect, { Kind, isInt }) => {
    const Perm = Kind('Perm', source, options);
    expect.same(Perm.size, 3);
    expect.equal([...Perm], [Perm.R, Perm.W, Perm.X]);
    for (const [index, value] of values.entries()) {
      const flag = Perm(value);
      expect.equal([flag.name, flag.value, flag.equals(value)], ['RWX'[index], value, isInt]);
      expect.true(Perm.has(flag));
      expect.same(flag.constructor, Perm);
    }
  });

const fromNothing = (form: string, source: readonly never[]) =>
  portEach([int], `test_programatic_function_from_empty_${form}`, ({ Enum, IntFlag }, expect) => {
    for (const Empty of [IntFlag('Perm', source), Enum('Thing', source)]) {
      expect.equal([[...Empty], Empty.size], [[], 0]);
    }
  });

export const definitionCases = [
  fromSource('string', 'R W X', [1, 2, 4]),
  fromSource('string_with_start', 'R W X', [8, 16, 32], { start: 8 }),
  fromSource('string_list', ['R', 'W', 'X'], [1, 2, 4]),
  fromSource('iterable', PAIRS, [2, 8, 32]),
  fromSource('from_dict', new Map(PAIRS), [2, 8, 32]),
  fromNothing('list', []),
  fromNothing('tuple', Object.freeze([])),
  port('OldTestFlag.test_number_reset_and_order_cleanup', ({ Flag, auto }, expect) => {
    const Bit = Flag(
      'Bit',
      { ONE: auto(), TWO: auto(), FOUR: auto(), DOS: 2, EIGHT: auto(), SIXTEEN: auto() },
      { order: 'ONE TWO FOUR DOS EIGHT SIXTEEN' },
    );
    expect.equal([...Bit], [Bit.ONE, Bit.TWO, Bit.FOUR, Bit.EIGHT, Bit.SIXTEEN]);
    expect.same(Bit.DOS, Bit.TWO);
    expect.equal([Bit.DOS.value, Bit.EIGHT.value, Bit.SIXTEEN.value], [2, 8, 16]);
  }),
  port('OldTestFlag.test_auto_number', ({ Flag, auto }, expect) => {
    const Color = Flag('Color', { red: auto(), blue: auto(), green: auto() });
    expect.equal([...Color], [Color.red, Color.blue, Color.green]);
    expect.equal([Color.red.value, Color.blue.value, Color.green.value], [1, 2, 4]);
  }),
  port('OldTestFlag.test_auto_number_garbage', ({ Flag, auto }, expect) => {
    const define = () => Flag('Color', { red: 'not an int', blue: auto() });
    expect.throws(define, TypeError, "invalid flag value 'not an int'");
  }),
  port('OldTestFlag.test_duplicate_auto', ({ Enum, auto }, expect) => {
    const shared = auto();
    const Twice = Enum('Twice', { first: shared, primero: shared, second: auto(), third: auto() });
    expect.equal([...Twice], [Twice.first, Twice.second, Twice.third]);
  }),
  notApplicable(
    'OldTestFlag.test_init_subclass',
    'No hook runs when a JavaScript class is extended',
  ),
];
