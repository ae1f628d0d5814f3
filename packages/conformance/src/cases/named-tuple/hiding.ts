import { own, type Topic } from '../../case.ts';

const METHODS = [
  ...Object.getOwnPropertyNames(Array.prototype),
  ...Object.getOwnPropertyNames(Object.prototype),
  ...['replace', 'toObject', 'equals', 'compare', 'repr'],
].filter((name) => !/^(_|length$|constructor$)/.test(name));

export const hidingCases: Topic = [
  own(
    'a field may hide any method, and is only ever data',
    ({ NamedTuple, equals, repr }, expect) => {
      const trap = () => {
        throw new Error('a field was called');
      };
      const Outer = NamedTuple('Outer', 'row');
      for (const name of METHODS) {
        const Row = NamedTuple('Row', [name, 'other']);
        const row = Row(trap, 1);
        const text = `Row(${name}=${repr(trap)}, other=1)`;
        expect.same(row[name], trap, name);
        expect.equal([repr(row), String(row)], [text, text], name);
        expect.equal(
          [equals(row, Row(trap, 1)), equals([trap, 1], row), equals(row, Row(trap, 2))],
          [true, true, false],
          name,
        );
        expect.same(Row.intern(row), Row.intern(Row.make(row)), name);
        expect.same(Outer(row).compare(Outer(Row(trap, 2))), -1, name);
        if (name !== 'replace') expect.equal(row.replace({ other: 2 }), [trap, 2], name);
        if (name !== 'toObject') expect.equal(row.toObject(), { [name]: trap, other: 1 }, name);
      }
    },
  ),

  own('a field that has no value hides a method safely', ({ NamedTuple, equals, repr }, expect) => {
    const Row = NamedTuple('Row', 'a repr equals compare toString', { size: 'variable' });
    expect.equal([repr(Row(1)), String(Row(1))], ['Row(1)', 'Row(1)']);
    expect.true(equals(Row(1), Row(1)));
    expect.same(Row.intern(Row(1)), Row.intern(Row(1)));
  }),
];
