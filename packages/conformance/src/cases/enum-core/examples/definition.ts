import type { Api } from '../../../api.ts';
import { own } from '../../../case.ts';

const coins = ({ Enum }: Api) => Enum('Coin', { PENNY: 1, DIME: 10, NICKEL: 5, CENT: 1 });

export const definitionExamples = [
  own('metals given by name alone count from one, or from start', ({ Enum, repr }, expect) => {
    for (const source of [
      'TIN ZINC LEAD',
      'TIN,ZINC,LEAD',
      'TIN, ZINC, LEAD',
      ['TIN', 'ZINC', 'LEAD'],
    ]) {
      expect.same(
        repr([...Enum('Metal', source)]),
        '[<Metal.TIN: 1>, <Metal.ZINC: 2>, <Metal.LEAD: 3>]',
        repr(source),
      );
    }
    expect.equal(Enum('Metal', 'TIN ZINC', { start: 10 }).values, [10, 11]);
  }),

  own('metals given as pairs or as a mapping keep their values', ({ Enum, repr }, expect) => {
    const body = { TIN: 50, ZINC: 30 };
    for (const source of [body, Object.entries(body), new Map(Object.entries(body))]) {
      expect.same(
        repr([...Enum('Metal', source)]),
        '[<Metal.TIN: 50>, <Metal.ZINC: 30>]',
        repr(source),
      );
    }
  }),

  own('a coin cannot share its name with a coin or a method', ({ Enum }, expect) => {
    for (const second of [5, () => 5]) {
      const pairs = [10, second].map((entry) => ['DIME', entry]);
      expect.throws(() => Enum('Coin', pairs), TypeError, "'DIME' already defined as 10");
      expect.throws(() => Enum('Coin', pairs.reverse()), TypeError, /^'DIME' already defined as /);
    }
  }),

  own('a second name for a coin is an alias that only members lists', (api, expect) => {
    const Coin = coins(api);
    expect.same(api.repr(Coin.CENT), '<Coin.PENNY: 1>');
    expect.same(Coin(1), Coin.PENNY);
    expect.equal([...Coin], [Coin.PENNY, Coin.DIME, Coin.NICKEL]);
    expect.equal(
      [...Coin.members].map(([key, { name }]) => `${key} is ${name}`),
      ['PENNY is PENNY', 'DIME is DIME', 'NICKEL is NICKEL', 'CENT is PENNY'],
    );
  }),

  own('the coins are neither unique nor continuous', (api, expect) => {
    const { CONTINUOUS, UNIQUE, ValueError, unique, verify } = api;
    const Coin = coins(api);
    const where = "found in <enum 'Coin'>: CENT -> PENNY";
    expect.throws(() => unique(Coin), ValueError, `duplicate values ${where}`);
    expect.throws(() => verify(Coin, UNIQUE), ValueError, `aliases ${where}`);
    expect.throws(
      () => verify(Coin, CONTINUOUS),
      ValueError,
      "invalid enum 'Coin': missing values 2, 3, 4, 6, 7, 8, 9",
    );
  }),

  own('auto goes on from the highest value, not from the last', ({ Enum, auto }, expect) => {
    expect.equal(Enum('Rank', { A: 5, B: 2, C: auto() }).values, [5, 2, 6]);
  }),

  own('a generator numbers lines in tens', ({ Enum, auto }, expect) => {
    const generateNextValue = (_name: string, _start: number, count: number) => (count + 1) * 10;
    expect.equal(
      Enum('Line', { INPUT: auto(), PRINT: auto() }, { generateNextValue }).values,
      [10, 20],
    );
  }),

  own('an inherited generator serves auto and bare names alike', ({ Enum, auto, repr }, expect) => {
    class Named extends Enum {
      static generateNextValue = (name: string) => name;
    }
    for (const source of [{ X: auto(), Y: auto() }, 'X Y']) {
      expect.same(repr([...Named.define('Axis', source)]), "[<Axis.X: 'X'>, <Axis.Y: 'Y'>]");
    }
  }),

  own('a missing hook finds a log level in any letter case', (api, expect) => {
    const { StrEnum, ValueError, auto } = api;
    const Level = StrEnum(
      'Level',
      { INFO: auto(), WARN: auto() },
      {
        missing(this: Iterable<{ value: string }>, text: string) {
          return [...this].find(({ value }) => value === text.toLowerCase());
        },
      },
    );
    expect.same(api.repr(Level('wArN')), "<Level.WARN: 'warn'>");
    expect.throws(() => Level('loud'), ValueError, "'loud' is not a valid Level");
  }),
];
