import { own } from '../../../case.ts';

export const mixinCases = [
  own('a Date member is a date with a date for its value', ({ Enum, equals, mixin }, expect) => {
    const E = mixin(Date, Enum)('E', { EPOCH: 0, LATER: [2027, 0, 15] });
    const later = new Date(2027, 0, 15);
    expect.equal(
      [E.LATER instanceof Date, E.LATER instanceof Enum, E.LATER.getDate(), E.LATER.value],
      [true, true, 15, later],
    );
    expect.equal(
      [E(later) === E.LATER, E.LATER.equals(later), equals(later, E.LATER), E.EPOCH < E.LATER],
      [true, true, true, true],
    );
    expect.equal(
      [String(E.EPOCH), JSON.stringify(E.EPOCH)],
      ['E.EPOCH', '"1970-01-01T00:00:00.000Z"'],
    );
    expect.equal(Object.keys(E.EPOCH), ['name', 'value']);
  }),
  own(
    'a Number member takes a number, its text or a valued member',
    ({ Enum, IntEnum, ValueError, mixin }, expect) => {
      const Base = mixin(Number, Enum);
      const E = Base('E', {
        A: 1.25,
        B: ' 2.5 ',
        C: 3n,
        D: IntEnum('Int', { X: 4 }).X,
        F: [5, 'extra'],
      });
      expect.equal([E.values, E.A.toFixed(1), E.A + 1], [[1.25, 2.5, 3n, 4, 5], '1.3', 2.25]);
      for (const text of ['', ' ', '1x'])
        expect.throws(
          () => Base('E', { A: text }),
          ValueError,
          `could not convert string to float: '${text}'`,
        );
      expect.throws(
        () => Base('E', { A: true }),
        TypeError,
        'E.A: the value must be a number, not true',
      );
      expect.equal(Base('E', { A: 'a', B: 'b' }, { init: 'label' }).values, [1, 2]);
    },
  ),
  own('a String member has the methods of its text', ({ Enum, StrEnum, mixin }, expect) => {
    const Base = mixin(String, Enum);
    const E = Base('E', { A: 'abc', B: 7, C: [], D: StrEnum('Str', 'X').X });
    expect.equal(
      [E.values, E.A.length, E.A[1], E.A + E.B],
      [['abc', '7', '', 'x'], 3, 'b', 'abc7'],
    );
    expect.same(E.A.toUpperCase(), 'ABC');
    expect.same(Base('E', { A: 1 }, { toValue: () => 5 }).A.value, '5');
  }),
  own('an Array member holds its arguments', ({ Enum, mixin }, expect) => {
    const E = mixin(Array, Enum)('E', { ONE: 3, TWO: [1, 2] });
    expect.equal([E.values, [...E.ONE], E.TWO.length], [[[3], [1, 2]], [3], 2]);
    expect.same(E([3]), E.ONE);
    expect.equal(
      E.TWO.map((n: number) => n * 2),
      [2, 4],
    );
    expect.equal(E.TWO.slice(1), [2]);
  }),
  own('a collection is a data type', ({ Enum, mixin }, expect) => {
    const E = mixin(Set, Enum)('E', { ODD: [[1, 3]] });
    expect.equal(
      [E.ODD.has(3), E.ODD.size, E.ODD.value, E.has(new Set([3, 1]))],
      [true, 2, new Set([1, 3]), true],
    );
  }),
  own('any other class adds its fields, methods and statics', ({ IntEnum, mixin }, expect) => {
    class Root {
      static origin = 'root';
      rooted = true;
      who() {
        return 'root';
      }
    }
    class Tagged extends Root {
      tag: unknown;
      constructor(_value: unknown, tag: unknown) {
        super();
        this.tag = tag;
      }
      who() {
        return `tagged ${super.who()}`;
      }
    }
    class Outer {
      outer = true;
    }
    const Base = mixin(Outer, mixin(Tagged, IntEnum));
    const E = Base('E', { A: [1, 'x'] });
    expect.equal(
      [E.A.tag, E.A.rooted, E.A.outer, E.A.who(), E.origin, +E.A],
      ['x', true, true, 'tagged root', 'root', 1],
    );
    expect.equal(
      [E.A.constructor, E.name, Base.name],
      [E, 'E', `${Outer.name}${Tagged.name}IntEnum`],
    );
  }),
  own(
    'a lone behaviour class keeps its private fields, and the whole entry is the value',
    ({ Enum, mixin }, expect) => {
      class Secretive {
        #secret: unknown;
        constructor(secret: unknown) {
          this.#secret = secret;
        }
        get name() {
          return 'hidden';
        }
        reveal() {
          return this.#secret;
        }
      }
      const { A } = mixin(Secretive, Enum)('E', { A: ['s', 2] });
      expect.equal(
        [A.reveal(), A.name, A.value, A instanceof Secretive, A.equals(['s', 2])],
        ['s', 'A', ['s', 2], true, false],
      );
    },
  ),
  own(
    'a data type stays the type of members whichever side behaviour is on',
    ({ Enum, mixin }, expect) => {
      class Noted {
        note = 'n';
      }
      for (const base of [
        mixin(Noted, mixin(Date, Enum)),
        mixin(Date, mixin(Noted, Enum)),
        mixin(Date, mixin(Date, mixin(Noted, Enum))),
      ]) {
        const { A } = base('E', { A: 5 });
        expect.equal([A.getTime(), A.note, A.value], [5, 'n', new Date(5)]);
      }
    },
  ),
  own(
    'a ReprEnum prints as its data type and needs one',
    ({ ReprEnum, format, mixin, repr }, expect) => {
      const { HALF } = mixin(Number, ReprEnum)('E', { HALF: 0.5 });
      expect.equal(
        [String(HALF), format(HALF, '.0%'), repr(HALF)],
        ['0.5', '50%', '<E.HALF: 0.5>'],
      );
      for (const base of [ReprEnum, mixin(class Plain {}, ReprEnum)]) {
        expect.throws(
          () => base('E', 'A'),
          TypeError,
          'ReprEnum subclasses must be mixed with a data type (i.e. int, str, float, etc.)',
        );
      }
    },
  ),
  own('mixin refuses bad arguments', ({ Enum, IntEnum, mixin, repr }, expect) => {
    for (const Type of [undefined, { prototype: {} }, Math.abs])
      expect.throws(() => mixin(Type, Enum), TypeError, `mixin needs a class, not ${repr(Type)}`);
    for (const args of [[IntEnum, Enum], [Date, Map], [Date]])
      expect.throws(
        () => mixin(...args),
        TypeError,
        'new enumerations should be created as `mixin(type, enumType)`',
      );
    expect.throws(
      () => mixin(Date, Enum('E', 'A')),
      TypeError,
      "<enum 'Date'> cannot extend <enum 'E'>",
    );
    expect.throws(() => mixin(Date, IntEnum), TypeError, /^too many data types for 'IntEnum': /);
    const Base = mixin(Number, mixin(class Plain {}, Enum));
    expect.throws(
      () => mixin(Date, Base),
      TypeError,
      `too many data types for '${Base.name}': ${repr([Date, Number])}`,
    );
  }),
];
