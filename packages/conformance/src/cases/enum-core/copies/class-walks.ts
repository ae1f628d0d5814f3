import type { Loose } from '../../../api.ts';
import { own, type Topic } from '../../../case.ts';
import type { Expect } from '../../../expect.ts';

/** The ways in which libraries go from a class to its parent. class-transformer's is the first. */
const STEPS: Record<string, (Class: Loose) => Loose> = {
  'by prototype.constructor': (Class) => Object.getPrototypeOf(Class.prototype.constructor),
  'by the classes': (Class) => Object.getPrototypeOf(Class),
  'by the prototypes': (Class) => Object.getPrototypeOf(Class.prototype)?.constructor,
};

function expectWalksToEnd(expect: Expect, classes: Loose[]): void {
  for (const start of classes) {
    for (const [way, step] of Object.entries(STEPS)) {
      let Class = start;
      for (let count = 0; count < 100 && Class?.prototype; count++) Class = step(Class);
      expect.same(Class?.prototype, undefined, `${start.name}, ${way}`);
    }
  }
}

/** A kind, an enum of it, and the classes of members of an enum, a subclass and an empty base. */
function classesOf(Kind: Loose, source: unknown = 'A B'): Loose[] {
  class Sub extends Kind {}
  class Deeper extends Sub {}
  const enums = [Kind, Deeper, Kind('Empty', {})].map((base) => base.define('Thing', source));
  return [Kind, Deeper, ...enums, ...enums.map((type) => type.A.constructor)];
}

export const classWalkCases: Topic = [
  own("a walk up a member's classes ends", (api, expect) => {
    const { Enum, IntEnum, StrEnum, defineKind } = api;
    const Own = defineKind(class extends StrEnum {}, {});
    const kinds = [
      ...[Enum, IntEnum, StrEnum, api.UpperStrEnum, api.LowerStrEnum, api.OrderedEnum],
      ...[api.UniqueEnum, api.NoAliasEnum, Own, defineKind(class extends Own {}, {})],
    ];
    for (const Kind of kinds) expectWalksToEnd(expect, classesOf(Kind));
    expectWalksToEnd(expect, classesOf(api.AutoNumberEnum, { A: [] }));
    expectWalksToEnd(expect, classesOf(api.MultiValueEnum, { A: [1, 2] }));
  }),

  own('a walk up the classes of a mixin ends', ({ Enum, ReprEnum, mixin }, expect) => {
    class Plain {}
    for (const Type of [Number, String, Date, Array, Uint8Array, Plain]) {
      expectWalksToEnd(expect, classesOf(mixin(Type, Enum), { A: [1] }));
    }
    expectWalksToEnd(expect, classesOf(mixin(Plain, mixin(Number, ReprEnum))));
  }),

  own('a walk up the classes of a view ends', ({ StrEnum, except, openEnum, subset }, expect) => {
    const Mode = StrEnum('Mode', 'FAST SAFE');
    const views = [subset(Mode, 'FAST'), except(Mode, 'FAST'), openEnum(Mode)];
    expectWalksToEnd(expect, [...views, openEnum(Mode)('turbo').constructor]);
  }),

  {
    ...own("a walk up a flag's classes ends", (api, expect) => {
      for (const Kind of [api.Flag, api.IntFlag, api.mixin(Number, api.Flag)]) {
        const Perm = Kind('Perm', 'R W');
        const flags = [Perm(3), Perm.none, api.openEnum(Perm)(9)];
        expectWalksToEnd(expect, [...classesOf(Kind), ...flags.map((flag) => flag.constructor)]);
      }
    }),
    package: 'enum-flags',
  },

  {
    ...own("a walk up a status's classes ends", ({ HTTPMethod, HTTPStatus }, expect) => {
      expectWalksToEnd(expect, [HTTPStatus.OK.constructor, HTTPMethod.GET.constructor]);
    }),
    package: 'http-status',
  },

  {
    ...own("a walk up a tuple's classes ends", ({ NamedTuple, Enum, mixin }, expect) => {
      const Point = NamedTuple('Point', 'x y');
      class Vector extends Point {}
      expectWalksToEnd(expect, [
        Point(1, 2).constructor,
        (Vector as Loose).make([1, 2]).constructor,
      ]);
      expectWalksToEnd(expect, classesOf(mixin(Point, Enum), { A: [1, 2] }));
    }),
    package: 'named-tuple',
  },

  {
    ...own("a walk up a constant's classes ends", ({ NamedConstant, defineConstants }, expect) => {
      const Db = NamedConstant('Db', { PORT: 5432 });
      const Circle = defineConstants(class Circle {}, { PI: 3.14 });
      expectWalksToEnd(expect, [Db, Db.constructor, Db(5432).constructor, Circle]);
    }),
    package: 'named-constant',
  },
];
