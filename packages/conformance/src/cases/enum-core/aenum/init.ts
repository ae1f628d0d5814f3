import type { Loose } from '../../../api.ts';
import { port } from '../../../case.ts';
import type { Expect } from '../../../expect.ts';
import { expectOptionalArguments } from './optional-arguments.ts';

const init = 'value doc';
const TWO = { HEAD: 'who it is for', BODY: 'what it says' };
const FOUR = { ...TWO, SIGN: [5, 'who wrote it'], NOTE: 'an afterthought' };
const DOCS = ['who it is for', 'what it says', 'who wrote it', 'an afterthought'];

/** Checks that the members equal these integers, and have the first descriptions. */
function expectParts(expect: Expect, Part: Loose, values: number[]): void {
  expect.equal(Part.values, values);
  for (const [index, part] of [...Part].entries()) {
    expect.true(part.equals(values[index]), part.name);
    expect.same(part.doc, DOCS[index], part.name);
  }
}

export const initCases = [
  port('aenum.TestEnum.test_auto_init', ({ Enum }, expect) => {
    class Falling extends Enum {
      static init = 'mass radius';
      get gravity() {
        return (6.673e-11 * this.mass) / this.radius ** 2;
      }
    }
    const World = Falling.define('World', {
      MOON: [7.342e22, 1.7374e6],
      EARTH: [5.976e24, 6.37814e6],
    });
    expect.same(World.EARTH.gravity.toFixed(2), '9.80');
    expect.equal(World.EARTH.value, [5.976e24, 6.37814e6]);
  }),
  port('aenum.TestEnum.test_auto_init_with_value', ({ Enum }, expect) => {
    const body = { X: [1, [1, 0, 0]], Y: [2, [0, 1, 0]], Z: [3, [0, 0, 1]] };
    const Axis = Enum('Axis', body, { init: 'value, vector' });
    for (const [name, entry] of Object.entries(body)) {
      expect.equal([Axis[name].value, Axis[name].vector], entry, name);
    }
  }),
  port('aenum.TestEnum.test_auto_and_init', ({ Enum, mixin }, expect) => {
    expectParts(expect, mixin(Number, Enum)('Part', TWO, { init, order: 'HEAD BODY' }), [1, 2]);
  }),
  port('aenum.TestEnum.test_auto_and_start', ({ IntEnum }, expect) => {
    expectParts(expect, IntEnum('Part', TWO, { init, order: 'HEAD BODY', start: 0 }), [0, 1]);
  }),
  port('aenum.TestEnum.test_auto_and_init_and_some_values', ({ Enum, mixin }, expect) => {
    const Part = mixin(Number, Enum)('Part', FOUR, { init, order: Object.keys(FOUR) });
    expectParts(expect, Part, [1, 2, 5, 6]);
  }),
  port('aenum.TestEnum.test_auto_and_init_and_some_complex_values', ({ Enum, mixin }, expect) => {
    const helps = ['a name', 'the news', 'initials', 'keep it short'];
    const body = Object.entries(FOUR).map(([name, entry], at) => [name, [entry, helps[at]].flat()]);
    const options = { init: 'value doc help', order: Object.keys(FOUR) };
    const Part = mixin(Number, Enum)('Part', body, options);
    expectParts(expect, Part, [1, 2, 5, 6]);
    expect.equal(
      [...Part].map((part) => part.help),
      helps,
    );
  }),
  port('aenum.TestEnum.test_auto_and_init_inherited', ({ IntEnum }, expect) => {
    const FromZero = IntEnum('FromZero', {}, { start: 0, init });
    expectParts(expect, FromZero('Part', FOUR, { order: Object.keys(FOUR) }), [0, 1, 5, 6]);
  }),
  port(
    'aenum.TestEnum.test_auto_and_init_w_value_and_too_many_values',
    ({ Enum, mixin }, expect) => {
      const body = { HEAD: [1, 'a'], BODY: [2, 'b'], SIGN: [5, 6, 'c'], NOTE: [7, 'd'] };
      expect.throws(
        () => mixin(Number, Enum)('Part', body, { init, order: Object.keys(body) }),
        TypeError,
        /^Part\.SIGN: number of fields provided do not match init/,
      );
    },
  ),
  port('aenum.TestEnum.test_new_with_keywords', ({ IntEnum }, expect) =>
    expectOptionalArguments(expect, IntEnum, (count) => count),
  ),
  port('aenum.TestEnum.test_value_auto_assign', ({ Enum }, expect) => {
    class Valueless extends Enum {
      static toValue = () => undefined;
    }
    expect.equal(Valueless.define('Pair', { left: 1, right: 2 }).toObject(), { left: 1, right: 2 });
  }),
  port('aenum.TestEnum.test_extending5', ({ Enum }, expect) => {
    const Cell = Enum(
      'Cell',
      { row: 1, column: 2, sheet: 3, value: 4 },
      { order: 'row column sheet value' },
    );
    expect.equal([...Cell], [Cell.row, Cell.column, Cell.sheet, Cell.value]);
    expect.equal([Cell.value.name, Cell.value.value, Cell.row.value], ['value', 4, 1]);
    expect.true(Cell.has(Cell.value));
    expect.equal([Cell(4), Cell.fromName('value')], [Cell.value, Cell.value]);
  }),
];
