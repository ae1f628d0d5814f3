import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

export const memberCases = [
  own(
    'a member is frozen and its name cannot be assigned or deleted',
    ({ AttributeError, Enum }, expect) => {
      const E = Enum('E', { A: 1, ALSO: 1 });
      const { A } = E;
      expect.true(Object.isFrozen(A));
      for (const name of ['A', 'ALSO']) {
        expect.throws(
          () => Reflect.set(E, name, 2),
          AttributeError,
          `cannot reassign member '${name}'`,
        );
        expect.false(Reflect.deleteProperty(E, name));
        expect.same(E[name], A);
      }
      expect.false(Reflect.set(E, 'prototype', {}));
    },
  ),
  own('a member prints as in Python', ({ Enum, IntEnum, StrEnum, format, repr }, expect) => {
    for (const [kind, value, text, shown] of [
      [Enum, 7, 'E.A', '<E.A: 7>'],
      [IntEnum, 7, '7', '<E.A: 7>'],
      [IntEnum, 7n, '7', '<E.A: 7>'],
      [StrEnum, 'a', 'a', "<E.A: 'a'>"],
    ]) {
      const { A } = kind('E', { A: value });
      expect.equal(
        [String(A), `${A}`, A.toString(), ''.concat(A), format(A, '')],
        Array(5).fill(text),
      );
      expect.equal([repr(A), A[INSPECT]()], [shown, shown]);
      expect.same(format(A, '*>4'), text.padStart(4, '*'));
    }
    expect.same(format(IntEnum('E', { A: 255 }).A, '#x'), '0xff');
  }),
  own('an enum and a base print as their names', ({ Enum, repr }, expect) => {
    const Empty = Enum('Empty', {});
    class Mine extends Enum {}
    class Heir extends Empty {}
    for (const [name, type] of Object.entries({ Enum, Empty, Full: Enum('Full', 'A') })) {
      expect.equal(
        [repr(type), String(type), type.toString(), type[INSPECT]()],
        Array(4).fill(`<enum '${name}'>`),
      );
      expect.same(type.name, name);
    }
    for (const type of [Mine, Heir]) expect.same(repr(type), `<enum '${type.name}'>`);
  }),
  own(
    'a valued member converts to its value and a plain one to text only',
    ({ Enum, IntEnum, StrEnum }, expect) => {
      const { LOW, HIGH } = IntEnum('Int', { LOW: 2, HIGH: 10 });
      const { X } = StrEnum('Str', 'X');
      const { A } = Enum('E', 'A');
      expect.equal(
        [+LOW, LOW + HIGH, LOW < HIGH, X + 1, X < 'y', A + 1],
        [2, 12, true, 'x1', true, 'E.A1'],
      );
      for (const use of [() => +A, () => A * 2, () => A < 2]) {
        expect.throws(
          use,
          TypeError,
          "<E.A: 1> is not a number: '<' and arithmetic are not supported; use .value",
        );
      }
    },
  ),
  own(
    'a member equals its value only in a valued kind',
    ({ Enum, IntEnum, StrEnum, equals }, expect) => {
      const [plain, int, text] = [
        Enum('P', { A: 1 }).A,
        IntEnum('I', { A: 1 }).A,
        StrEnum('S', { A: '1' }).A,
      ];
      const others = [plain, int, text, 1, 1n, '1', true, Enum('P', { A: 1 }).A];
      for (const [member, equal] of [
        [plain, [plain]],
        [int, [int, 1, 1n]],
        [text, [text, '1']],
      ]) {
        expect.equal(
          others.filter((other) => member.equals(other)),
          equal,
        );
        expect.equal(
          others.filter((other) => equals(other, member)),
          equal,
        );
      }
    },
  ),
  own(
    'instanceof follows the bases of a member',
    ({ Enum, IntEnum, ReprEnum, StrEnum }, expect) => {
      class Base extends IntEnum {}
      const E = Base.define('E', 'A');
      const types = [E, Base, IntEnum, ReprEnum, Enum, StrEnum, Base.define('E', 'A')];
      expect.equal(
        types.filter((type) => E.A instanceof type),
        types.slice(0, 5),
      );
      for (const other of [1, null, undefined, {}, E, E.prototype] as Loose[])
        expect.equal(
          types.filter((type) => other instanceof type),
          [],
        );
      expect.equal([E.A.constructor, IntEnum.prototype.constructor], [E, IntEnum]);
    },
  ),
  own(
    'isEnum and isMember know only the real thing',
    ({ Enum, IntEnum, isEnum, isMember }, expect) => {
      const [E, Empty] = [Enum('E', 'A'), Enum('Empty', {})];
      class Heir extends Empty {}
      const all = [
        E,
        Empty,
        E.A,
        Enum,
        IntEnum,
        Heir,
        E.prototype,
        { ...E.A },
        { name: 'A', value: 1 },
        null,
        undefined,
        1,
        'A',
        () => {},
      ];
      expect.equal(all.filter(isEnum), [E, Empty]);
      expect.equal(all.filter(isMember), [E.A]);
    },
  ),
  own('match runs the arm of its member with that member', ({ Enum }, expect) => {
    const E = Enum('E', { A: 1, B: 2, ALSO: 1 });
    const arms = { A: (member: unknown) => ['a', member], B: () => undefined };
    expect.equal(E.ALSO.match(arms), ['a', E.A]);
    expect.same(
      E.B.match(arms, () => 'fallback'),
      undefined,
    );
    expect.same(
      E.B.match({ A: arms.A }, (member: unknown) => member),
      E.B,
    );
  }),
  own(
    'match without an arm is a ValueError, whatever Object has by that name',
    ({ Enum, ValueError }, expect) => {
      for (const member of Enum('E', 'A toString constructor')) {
        expect.throws(
          () => member.match({ B: () => 1 }),
          ValueError,
          `no arm matches <E.${member.name}: ${member.value}>; add one, or a fallback`,
        );
        expect.same(
          member.match({}, () => 'fallback'),
          'fallback',
        );
      }
    },
  ),
  own('JSON has the value of a member', ({ Enum, member }, expect) => {
    for (const [value, text] of [
      [1.5, '1.5'],
      ['a', '"a"'],
      [true, 'true'],
      [null, 'null'],
      [Number.NaN, 'null'],
      [2n ** 64n, '"18446744073709551616"'],
      [[1n, { x: 2 }], '["1",{"x":2}]'],
      [new Date(0), '"1970-01-01T00:00:00.000Z"'],
      [new Set([1]), '[1]'],
      [new Map([['k', 1]]), '[["k",1]]'],
      [Enum('Inner', { X: 3 }).X, '3'],
      [member(Math.abs), 'null'],
    ]) {
      expect.same(JSON.stringify({ item: Enum('E', { A: value }).A }), `{"item":${text}}`);
    }
  }),
];
