import type { Api, Loose } from '../../../api.ts';
import { type Body, port } from '../../../case.ts';
import type { Expect } from '../../../expect.ts';

const byName = (name: string): string => name;

const winds = ({ auto }: Api) => ({ north: auto(), east: auto(), south: auto() });

function checkWinds(expect: Expect, Wind: Loose, values: unknown[]): void {
  expect.equal([...Wind], [Wind.north, Wind.east, Wind.south]);
  expect.equal([Wind.north.value, Wind.east.value, Wind.south.value], values);
}

const afterText: Body = ({ Enum, auto }, expect) => {
  const define = () => Enum('Wind', { north: 'cold', east: auto() });
  expect.throws(define, TypeError, "unable to increment 'cold'");
};

const afterTextAndNumber: Body = ({ Enum, auto }, expect) => {
  const define = () => Enum('Wind', { north: 'cold', east: 2, south: auto() });
  expect.throws(define, TypeError, 'unable to sort non-numeric values');
};

const superseded = {
  differs: 'upstream runs this only before 3.13, for a warning that is now a TypeError',
};

export const autoCases = [
  port('TestInternals.test_auto_number', (api, expect) => {
    checkWinds(expect, api.Enum('Wind', winds(api)), [1, 2, 3]);
  }),

  port('TestInternals.test_auto_name', (api, expect) => {
    const Wind = api.Enum('Wind', winds(api), { generateNextValue: byName });
    checkWinds(expect, Wind, ['north', 'east', 'south']);
  }),

  port('TestInternals.test_auto_name_inherit', (api, expect) => {
    class Named extends api.Enum {
      static generateNextValue = byName;
    }
    checkWinds(expect, Named.define('Wind', winds(api)), ['north', 'east', 'south']);
  }),

  port('TestInternals.test_auto_garbage_fail', afterText),
  port('TestInternals.test_auto_garbage_ok', superseded, afterText),
  port('TestInternals.test_auto_garbage_corrected_fail', afterTextAndNumber),
  port('TestInternals.test_auto_garbage_corrected_ok', superseded, afterTextAndNumber),

  port(
    'TestInternals.test_auto_order',
    {
      differs:
        'the generator is an option, so it cannot come too late; in the body it is refused as a `_sunder_` name',
    },
    (api, expect) => {
      const body = { ...winds(api), _generate_next_value_: byName };
      expect.throws(() => api.Enum('Wind', body), api.ValueError, /'_generate_next_value_'/);
    },
  ),

  port(
    'TestInternals.test_auto_order_wierd',
    {
      omits:
        'setting the value of an `auto()`, which holds none here: the value is written in its place',
    },
    (api, expect) => {
      const Wind = api.Enum(
        'Wind',
        { ...winds(api), north: 'preset' },
        { generateNextValue: byName },
      );
      checkWinds(expect, Wind, ['preset', 'east', 'south']);
    },
  ),

  port('TestInternals.test_auto_with_aliases', ({ Enum, aliasOf, auto }, expect) => {
    const Wind = Enum('Wind', {
      north: auto(),
      east: auto(),
      levant: aliasOf('east'),
      boreas: aliasOf('north'),
      south: auto(),
    });
    expect.same(Wind.boreas, Wind.north);
    expect.same(Wind.levant, Wind.east);
    checkWinds(expect, Wind, [1, 2, 3]);
  }),

  port('TestInternals.test_duplicate_auto', ({ Enum, auto }, expect) => {
    const shared = auto();
    const Wind = Enum('Wind', { north: shared, boreas: shared, east: auto(), south: auto() });
    expect.same(Wind.boreas, Wind.north);
    checkWinds(expect, Wind, [1, 2, 3]);
  }),

  port('TestInternals.test_multiple_auto_on_line', ({ Enum, auto }, expect) => {
    const rows = () => ({ ONE: auto(), TWO: [auto(), auto()], THREE: [auto(), auto(), auto()] });
    const generateNextValue = (_name: string, _start: number, count: number) => count + 1;
    expect.equal(Enum('Row', rows()).values, [1, [2, 3], [4, 5, 6]]);
    expect.equal(Enum('Row', rows(), { generateNextValue }).values, [1, [2, 2], [3, 3, 3]]);

    class Abbreviated extends Enum {
      static generateNextValue = byName;
      static toValue = (value: string) => value;
      short: string;
      constructor(value: string, short = value.slice(0, 3).toLowerCase()) {
        super();
        this.short = short;
      }
    }
    const Month = Abbreviated.define('Month', {
      APRIL: auto(),
      JUNE: [auto(), 'JN'],
      JULY: [auto(), 'Jl'],
      AUGUST: auto(),
    });
    expect.equal(Month.values, ['APRIL', 'JUNE', 'JULY', 'AUGUST']);
    expect.equal(
      [...Month].map(({ short }) => short),
      ['apr', 'JN', 'Jl', 'aug'],
    );
  }),
];
