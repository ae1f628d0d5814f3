import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

export const markerCases = [
  own(
    'aliasOf is another name for an earlier member or alias',
    ({ Enum, aliasOf, auto }, expect) => {
      const E = Enum('E', { A: auto(), B: auto(), C: aliasOf('A'), D: aliasOf('C'), F: auto() });
      expect.equal([E.C, E.D, E.F.value, E.names], [E.A, E.A, 3, ['A', 'B', 'F']]);
    },
  ),
  own(
    'aliasOf needs one name that is defined already',
    ({ Enum, ValueError, aliasOf, repr }, expect) => {
      for (const target of ['B', 'A', 'toString']) {
        expect.throws(
          () => Enum('E', { A: aliasOf(target), B: 1 }),
          ValueError,
          `E.A is an alias of '${target}'; define that first`,
        );
      }
      expect.throws(
        () => Enum('E', { A: 1, B: 2, C: aliasOf('A', 'B') }),
        TypeError,
        'E.C cannot be an alias of several members; give one name',
      );
      for (const names of [[], [1], ['A', null]])
        expect.throws(
          () => aliasOf(...names),
          TypeError,
          `aliasOf needs the names of members, not ${repr(names)}`,
        );
    },
  ),
  own('member wraps a function or any other entry', ({ Enum, aliasOf, auto, member }, expect) => {
    const E = Enum('E', {
      A: member(auto()),
      B: member(aliasOf('A')),
      ABS: member(Math.abs),
      C: member([1, 2]),
    });
    expect.equal(E.toObject(), { A: 1, B: 1, ABS: Math.abs, C: [1, 2] });
    expect.same(E(Math.abs), E.ABS);
  }),
  own('data that looks like a marker is a value', ({ Enum }, expect) => {
    expect.equal(Enum('E', { A: { '~marker': 'auto' } }).A.value, { '~marker': 'auto' });
  }),
  own(
    'a nonmember is an ordinary property that members read too',
    ({ Enum, nonmember, skip }, expect) => {
      const E = Enum('E', { A: 1, unit: nonmember('cm'), make: skip(Math.abs) });
      expect.equal(
        [E.unit, E.A.unit, E.make, Object.keys(E), E.members.size],
        ['cm', 'cm', Math.abs, ['A'], 1],
      );
      E.unit = 'mm';
      expect.same(E.unit, 'mm');
    },
  ),
  own('a nonmember hides nothing on a member', ({ Enum, nonmember }, expect) => {
    const E = Enum('E', {
      A: 1,
      name: nonmember('n'),
      value: nonmember('v'),
      equals: nonmember('e'),
    });
    expect.equal([E.name, E.value, E.equals], ['n', 'v', 'e']);
    expect.equal([E.A.name, E.A.value, E.A.equals(E.A)], ['A', 1, true]);
  }),
  own(
    'a constant in an enum is no member and cannot be rebound',
    ({ AttributeError, Enum, constant }, expect) => {
      const E = Enum('E', {
        A: 1,
        G: constant(9.8, 'gravity'),
        name: constant('n'),
        value: constant('v'),
      });
      expect.throws(() => Reflect.set(E, 'G', 0), AttributeError, "E: cannot rebind constant 'G'");
      expect.equal([E.G, E.A.G, E.names, Object.keys(E)], [9.8, 9.8, ['A'], ['A']]);
      expect.equal([E.A.name, E.A.value], ['A', 1]);
    },
  ),
  own(
    'a property is worked out at each read, from this or its argument',
    ({ Enum, property }, expect) => {
      let reads = 0;
      const label = property(function (this: Loose, self: Loose) {
        return `${this.name}${self.value}:${++reads}`;
      });
      const E = Enum('E', { A: 1, label });
      expect.equal([E.A.label, E.A.label, E.label, E.names], ['A1:1', 'A1:2', undefined, ['A']]);
      expect.throws(() => property(5), TypeError, 'property needs a function, not 5');
    },
  ),
  own('a method belongs to one enum and is not enumerable', ({ Enum }, expect) => {
    const { A } = Enum('E', {
      A: 1,
      twice() {
        return this.value * 2;
      },
    } as Loose);
    const keys = [];
    for (const key in A) keys.push(key);
    expect.equal([A.twice(), keys], [2, ['name', 'value']]);
    expect.false('twice' in Enum('Other', 'A').A);
  }),
  own(
    'a method or a property cannot take a name that every member has',
    ({ Enum, property }, expect) => {
      for (const name of ['name', 'value', 'constructor']) {
        for (const entry of [() => 1, property(() => 1)]) {
          expect.throws(
            () => Enum('E', { A: 1, [name]: entry }),
            TypeError,
            `E.${name} cannot be a method or a property: every member has its own`,
          );
        }
      }
    },
  ),
  own(
    'enums, members and markers carry registered symbols for other copies to read',
    ({ Enum, IntEnum, auto, staticsOf }, expect) => {
      const brand = (item: Loose, key: string) => item[Symbol.for(`pyenum.${key}`)];
      const E = IntEnum('E', { A: 4 });
      expect.equal(
        [brand(E, 'enum'), brand(E, 'statics'), brand(auto(), 'marker')],
        [true, staticsOf(E), 'auto'],
      );
      expect.equal([brand(E.A, 'owner'), brand(E.A, 'member'), brand(E.A, 'formatted')], [E, 4, 4]);
      expect.same(brand(E, 'repr').call(E), "<enum 'E'>");
      expect.same(Enum('F', { A: { [Symbol.for('pyenum.marker')]: 'auto' } }).A.value, 1);
    },
  ),
];
