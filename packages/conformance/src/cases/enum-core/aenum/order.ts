import type { Loose } from '../../../api.ts';
import { own, port } from '../../../case.ts';
import type { Expect } from '../../../expect.ts';

// Eleven, so that places sorted as text would be out of order.
const COLUMNS = 'id name street town zip land phone mail born joined left'
  .split(' ')
  .map((name, place) => [name, [`col_${name}`, place]] as const);
const SHUFFLED = [0, 2, 3, 1, 10, 5, 6, 7, 4, 8, 9].map((place) => COLUMNS[place]);

const byPlace = (column: Loose) => column.place;

function expectColumns(expect: Expect, Column: Loose, read: (column: Loose) => unknown): void {
  expect.equal(
    [...Column].map((column) => [column.name, read(column)]),
    COLUMNS,
  );
  for (const [name] of COLUMNS) expect.same(Column[name].name, name);
}

export const orderCases = [
  port('aenum.TestEnum.test_order_as_function', ({ Enum }, expect) => {
    const named = { init: 'value, place', order: byPlace };
    expectColumns(expect, Enum('Column', COLUMNS, named), ({ value, place }) => [value, place]);
    const whole = { order: (column: Loose) => column.value[1] };
    expectColumns(expect, Enum('Column', COLUMNS, whole), ({ value }) => value);
    for (const body of [COLUMNS, SHUFFLED]) {
      expect.throws(
        () => Enum('Column', body, { init: 'place', order: byPlace }),
        TypeError,
        /do not match init/,
      );
    }
    expect.throws(() => Enum('Column', SHUFFLED, named), TypeError, /^member order does not match/);
  }),
  port('aenum.TestEnum.test_order_as_function_in_subclass', ({ Enum }, expect) => {
    const Placed = Enum('Placed', {}, { init: 'value place', order: byPlace });
    expectColumns(expect, Placed('Column', COLUMNS), ({ value, place }) => [value, place]);
    expect.throws(() => Placed('Column', SHUFFLED), TypeError, /^member order does not match/);
  }),

  own('a function as the order allows ties and passes over aliases', ({ Enum }, expect) => {
    class ByLength extends Enum {
      static order = (member: Loose) => member.name.length;
    }
    expect.equal(ByLength.define('E', { B: 1, A: 2, CC: 3, D: 1 }).names, ['B', 'A', 'CC']);
    expect.throws(
      () => ByLength.define('E', 'CC B A'),
      TypeError,
      "member order does not match _order_:\n  ['CC', 'B', 'A']\n  ['B', 'A', 'CC']",
    );
  }),
  own('the keys of an order are all numbers or all strings', ({ Enum, repr }, expect) => {
    const define = (A: unknown, B: unknown) =>
      Enum('E', 'A B', { order: ({ name }: Loose) => (name === 'A' ? A : B) });
    for (const [low, high] of [
      [9, 10],
      [9n, 10],
      ['10', '9'],
    ]) {
      expect.equal(define(low, high).names, ['A', 'B']);
      expect.throws(() => define(high, low), TypeError, /^member order does not match/);
    }
    for (const [a, b] of [
      [undefined, undefined],
      [1, Number.NaN],
      [1, '2'],
      [[10], [9]],
      [null, 1],
    ]) {
      const text = expect.throws(() => define(a, b), TypeError).message;
      expect.match(text, 'order needs keys that are all numbers or all strings');
      for (const key of [a, b]) expect.match(text, repr(key));
    }
  }),
  own(
    'a function as the order checks the definition alone',
    ({ Enum, extendEnum, mergeEnums }, expect) => {
      const E = Enum('E', { B: 2 }, { order: ({ value }: Loose) => value });
      expect.equal(mergeEnums('E', E, { A: 1 }).names, ['B', 'A']);
      expect.equal(extendEnum(E, { A: 1 }).names, ['B', 'A']);
    },
  ),
];
