import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

/** All that a caller can see of an enum, with what these values find. */
const snapshot = (type: Loose, probes: unknown[] = []) => ({
  own: Reflect.ownKeys(type),
  listed: [type.size, [...type], type.names, type.values],
  members: [...type.members],
  found: probes.map((value) => [type.get(value), type.has(value), type.tryParse(String(value))]),
  schema: type['~standard'].jsonSchema.input(),
});

export const extendCases = [
  own('an added member is a member everywhere', ({ AttributeError, Enum, extendEnum }, expect) => {
    const E = Enum('E', {
      A: 1,
      half() {
        return this.value / 2;
      },
    } as Loose);
    snapshot(E, [4]);
    const B = extendEnum(E, 'B', 4);
    expect.equal([E.B, E(4), E.get(4), E.fromName('B'), E.parse('b')], Array(5).fill(B));
    expect.equal(
      [E.names, E.values, Object.keys(E), E.toObject()],
      [['A', 'B'], [1, 4], ['A', 'B'], { A: 1, B: 4 }],
    );
    expect.equal([B.half(), B instanceof E, Object.isFrozen(B)], [2, true, true]);
    expect.throws(() => Reflect.set(E, 'B', 0), AttributeError);
  }),
  own('extendEnum takes the arguments of one member', ({ Enum, aliasOf, extendEnum }, expect) => {
    const E = Enum('E', 'A');
    const added = [
      ['two words'],
      ['B', 1, 2],
      ['C', [3, 4]],
      ['D', Math.abs],
      ['F', null],
      ['G', aliasOf('A')],
      ['H', 1],
    ];
    expect.equal(
      added.map((args) => extendEnum(E, ...args).value),
      [2, [1, 2], [3, 4], Math.abs, null, 1, 1],
    );
    expect.equal(E.names, ['A', 'two words', 'B', 'C', 'D', 'F']);
  }),
  own(
    'extendEnum takes any source of several members and returns the enum',
    ({ Enum, aliasOf, auto, extendEnum }, expect) => {
      const E = Enum('E', 'A');
      for (const source of [{ B: auto(), C: aliasOf('B') }, ['D'], new Map([['F', 9]]), {}])
        expect.same(extendEnum(E, source), E);
      expect.equal(E.toObject(), { A: 1, B: 2, C: 2, D: 3, F: 9 });
    },
  ),
  own('a name in use is refused', ({ Enum, constant, extendEnum, nonmember }, expect) => {
    const C = Enum('C', { R: 1, ALSO: 1, unit: nonmember('cm'), G: constant(9.8), other() {} });
    C.assigned = 'mine';
    Object.defineProperty(C, 'fixed', { value: 0 });
    const before = snapshot(C, [9]);
    for (const [name, holder] of Object.entries({
      R: '<C.R: 1>',
      ALSO: '<C.R: 1>',
      unit: "'cm'",
      G: '9.8',
      assigned: "'mine'",
      fixed: '0',
    })) {
      expect.throws(
        () => extendEnum(C, name, 9),
        TypeError,
        `'${name}' already in use as ${holder}`,
      );
    }
    expect.equal(snapshot(C, [9]), before);
    expect.same(extendEnum(C, 'length', 9), C.length);
  }),
  own('a name in use is refused before any hook runs', ({ Enum, extendEnum }, expect) => {
    let calls = 0;
    const E = Enum('E', 'A', { toValue: () => ++calls });
    expect.throws(() => extendEnum(E, ['B', 'A']), TypeError, /already in use/);
    expect.same(calls, 1);
  }),
  own(
    'a failed extension changes nothing at all',
    ({ Enum, ValueError, addAlias, addValueAlias, aliasOf, extendEnum, mergeEnums }, expect) => {
      class Base extends Enum {
        constructor(value: unknown) {
          super();
          const type: Loose = this.constructor;
          if (value !== 'boom') return;
          addAlias(type.A, 'SIDE');
          addValueAlias(type.A, 'side');
          snapshot(type, ['side']);
          throw new EvalError('boom');
        }
      }
      const E = Base.define('E', { A: 1 });
      addValueAlias(E.A, 'kept');
      const good = {
        SMALL: 50,
        LARGE: 5000,
        TEXT: 'text',
        LIST: [1, 2],
        TWIN: 1,
        ALSO: aliasOf('A'),
      };
      const probes = [1, 50, 5000, 'text', [1, 2], 'side', 'kept', 'SMALL', 'TWIN'];
      const before = snapshot(E, probes);
      for (const [last, type] of [
        [{ BAD: 'boom' }, EvalError],
        [{ BAD: aliasOf('NONE') }, ValueError],
        [{ A: 7 }, TypeError],
        [{ _bad_: 7 }, ValueError],
      ]) {
        expect.throws(() => extendEnum(E, { ...good, ...last }), type);
        expect.equal(snapshot(E, probes), before);
        expect.throws(() => E(50), ValueError);
      }
      expect.equal(['side', 'kept'].map(mergeEnums('M', E).has), [false, true]);
      expect.same(extendEnum(E, 'NEXT').value, 2);
      expect.same(extendEnum(E, good).size, 6);
    },
  ),
  own(
    'a failure that a constructor catches undoes only its own part',
    ({ Enum, ValueError, aliasOf, extendEnum }, expect) => {
      class Base extends Enum {
        constructor() {
          super();
          if (this.name !== 'B') return;
          expect.throws(
            () => extendEnum(this.constructor, { X: 8, Y: aliasOf('NONE') }),
            ValueError,
          );
          extendEnum(this.constructor, 'Z', 9);
        }
      }
      const E = Base.define('E', 'A B');
      expect.equal(
        [Object.keys(E), E.names, E.has(8), 'X' in E],
        [['A', 'Z', 'B'], ['A', 'Z', 'B'], false, false],
      );
    },
  ),
  own('a name that a constructor took is not given twice', ({ Enum, addAlias }, expect) => {
    class Base extends Enum {
      constructor() {
        super();
        if (this.name === 'A') addAlias(this, 'B');
      }
    }
    expect.throws(() => Base.define('E', 'A B'), TypeError, "'B' already in use as <E.A: 1>");
  }),
  own(
    'extendEnum adds only members, and only to an enum that is open',
    ({ Enum, addAlias, extendEnum, nonmember, repr }, expect) => {
      const E = Enum('E', 'A');
      for (const f of [() => 1, nonmember(1)]) {
        expect.throws(
          () => extendEnum(E, { B: 2, f }),
          TypeError,
          'E.f: extendEnum adds only members; for a function, use member()',
        );
      }
      expect.throws(() => extendEnum(E, 'B', undefined), TypeError, /^E\.B is undefined/);
      expect.throws(() => extendEnum(E), TypeError, /^E: the members must be/);
      for (const other of [Enum, class Heir extends Enum('Empty', {}) {}, {}, null]) {
        expect.throws(
          () => extendEnum(other, 'B'),
          TypeError,
          `extendEnum needs an enum, not ${repr(other)}`,
        );
      }
      Object.freeze(E);
      for (const add of [() => extendEnum(E, 'B'), () => addAlias(E.A, 'B')])
        expect.throws(add, TypeError, 'E is frozen, so nothing can be added; use mergeEnums');
      expect.equal([E.names, E.members.size, E.parse('a')], [['A'], 1, E.A]);
    },
  ),
];
