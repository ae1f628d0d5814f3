import { own } from '../../../case.ts';

export const aliasCases = [
  own('addAlias adds a name and no member', ({ Enum, addAlias }, expect) => {
    const E = Enum('E', 'A B');
    for (const name of ['X', 'X', 'A']) addAlias(E.A, name);
    expect.equal(
      [E.X, E.names, Object.keys(E), [...E.members.keys()]],
      [E.A, ['A', 'B'], ['A', 'B'], ['A', 'B', 'X']],
    );
  }),
  own(
    'addAlias refuses a name that is bound or reserved',
    ({ Enum, ValueError, addAlias }, expect) => {
      const E = Enum('E', 'A B');
      expect.throws(() => addAlias(E.A, 'B'), TypeError, "'B' is already bound: <E.B: 2>");
      expect.throws(() => addAlias(E.A, '__proto__'), ValueError, /reserves it/);
      expect.throws(
        () => addAlias(E.A, 5),
        TypeError,
        "E: a member's name must be a string, not 5",
      );
      expect.same(E.members.size, 2);
    },
  ),
  own(
    'addValueAlias adds a way in and leaves the value',
    ({ Enum, addValueAlias, extendEnum }, expect) => {
      const E = Enum('E', 'A');
      const values = [7, 7, 1, 'a', [1, 2], null];
      for (const value of values) addValueAlias(E.A, value);
      for (const value of values)
        expect.equal([E(value), E.get(value), E.has(value)], [E.A, E.A, true]);
      expect.equal([E.values, extendEnum(E, 'B').value, extendEnum(E, 'SEVEN', 7)], [[1], 2, E.A]);
    },
  ),
  own(
    'addValueAlias refuses a value that is bound or undefined',
    ({ Enum, ValueError, addValueAlias }, expect) => {
      const E = Enum('E', 'A B');
      expect.throws(() => addValueAlias(E.A, 2), ValueError, '2 is already bound: <E.B: 2>');
      expect.throws(
        () => addValueAlias(E.A),
        TypeError,
        'addValueAlias needs a value, not undefined',
      );
      expect.same(E(2), E.B);
    },
  ),
  own('only a member takes an alias', (api, expect) => {
    for (const name of ['addAlias', 'addValueAlias'] as const) {
      for (const other of [1, undefined, { name: 'A', value: 1 }]) {
        expect.throws(
          () => api[name](other, 'X'),
          TypeError,
          `${name} needs a named member, not ${api.repr(other)}`,
        );
      }
    }
  }),
  own(
    'a constructor may give its member aliases, its own value among them',
    ({ Enum, addAlias, addValueAlias, mergeEnums }, expect) => {
      class Base extends Enum {
        constructor() {
          super();
          addAlias(this, this.name.toLowerCase());
          for (const value of [this.value, -this.value]) addValueAlias(this, value);
        }
      }
      const First = Base.define('E', 'A B');
      for (const E of [First, mergeEnums('M', First)]) {
        expect.equal(
          [E.names, Object.keys(E), E.a, E.b, E(1), E(-2)],
          [['A', 'B'], ['A', 'B'], E.A, E.B, E.A, E.B],
        );
      }
    },
  ),
];
