import type { Api, Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

/** A kind over `parent` with these hooks. */
const kindWith = (
  { Enum, defineKind }: Api,
  hooks: (context: Loose, inherited: Loose) => object,
  parent = Enum,
) => defineKind(class Custom extends parent {}, { hooks });

export const defineKindCases = [
  own(
    'a kind is used as Enum is, and inherits what it leaves out',
    ({ IntEnum, defineKind, repr }, expect) => {
      const Port = defineKind(
        class Port extends IntEnum {
          twice() {
            return this.value * 2;
          }
        },
        { noun: 'port' },
      );
      class Heir extends Port {}
      for (const E of [Port('E', { A: '80' }), Heir.define('E', { A: '80' })]) {
        expect.equal(
          [repr(E), String(E.A), E.A.twice(), E.A instanceof Port],
          ["<port 'E'>", '80', 160, true],
        );
      }
      for (const other of [undefined, Date])
        expect.throws(
          () => defineKind(other, {}),
          TypeError,
          `defineKind needs a class that extends a kind of enum, not ${repr(other)}`,
        );
    },
  ),
  own('a kind has options of its own and those of its parent', ({ Enum, defineKind }, expect) => {
    const seen: unknown[] = [];
    const Parent = defineKind(
      class Parent extends Enum {
        static unit = 'cm';
      },
      { options: ['unit'] },
    );
    const Child = defineKind(class Child extends Parent {}, {
      options: ['scale'],
      hooks: ({ name, type, options }: Loose) =>
        void seen.push(name, type, type.prototype instanceof Object, options),
    });
    const E = Child('E', 'A', { scale: 2 });
    expect.equal(seen, ['E', E, true, { unit: 'cm', scale: 2 }]);
    expect.throws(
      () => Parent('E', 'A', { scale: 2 }),
      TypeError,
      /unknown option 'scale'; use .*toValue, unit$/,
    );
  }),
  own(
    'typed, numbered, isValue and printsValue each do one thing',
    ({ Enum, defineKind }, expect) => {
      const hooks = () => ({ value: (args: unknown[], name: string) => `${name}:${args}` });
      const make = (kind: object, options = {}) =>
        defineKind(class Custom extends Enum {}, kind)('E', { A: 5 }, options).A;
      const toValue = () => 6;
      expect.equal(
        [
          make({ hooks }),
          make({ hooks }, { toValue }),
          make({ hooks, typed: true }, { toValue }),
          make({ typed: true }, { toValue }),
          make({ numbered: true }),
        ].map(({ value }) => value),
        ['A:5', 6, 'A:6', 6, 1],
      );
      expect.equal(
        [{}, { isValue: true }, { printsValue: true }].map((kind) => [
          make(kind).equals(5),
          String(make(kind)),
        ]),
        [
          [false, 'E.A'],
          [true, 'E.A'],
          [false, '5'],
        ],
      );
    },
  ),
  own('a shared class serves only enums that add no behaviour', ({ Enum, defineKind }, expect) => {
    class Shared extends Enum {}
    const Kind = defineKind(Shared, { sharedClass: Shared });
    const isShared = (E: Loose) => Object.getPrototypeOf(E.A) === Shared.prototype;
    const [First, Second] = [Kind('First', 'A'), Kind('Second', 'A')];
    expect.equal(
      [isShared(First), isShared(Second), First.A.constructor, First.A instanceof Second],
      [true, true, First, false],
    );
    const others = [
      Kind('E', { A: 1, hi() {} }),
      class Heir extends Kind {}.define('E', 'A'),
      Kind('Empty', {})('E', 'A'),
      defineKind(class Child extends Kind {}, {})('E', 'A'),
    ];
    expect.equal(others.map(isShared), [false, false, false, false]);
  }),
  own('the next hook generates unless the enum has its own generator', (api, expect) => {
    const Kind = kindWith(api, () => ({
      next: ({ name, start, bare, highest }: Loose) => `${name}/${start}/${bare}/${highest()}`,
    }));
    expect.equal(Kind('E', ['A', ['B', api.auto()]], { start: 3 }).values, [
      'A/3/true/undefined',
      'B/3/false/A/3/true/undefined',
    ]);
    expect.equal(Kind('E', 'A', { generateNextValue: () => 0 }).values, [0]);
  }),
  own('a hook replaces the inherited one and can call it', (api, expect) => {
    const Kind = kindWith(
      api,
      (_context, inherited) => ({ value: (...args: unknown[]) => `${inherited.value(...args)}!` }),
      api.StrEnum,
    );
    expect.equal(Kind('E', 'A').values, ['a!']);
    expect.throws(
      () => kindWith(api, () => ({ value() {} }))('E', 'A'),
      TypeError,
      /^E\.A is undefined/,
    );
  }),
  own('the settle hook changes the values before any member exists', (api, expect) => {
    const seen: unknown[] = [];
    const Kind = kindWith(api, ({ type }) => ({
      settle(entries: Loose[]) {
        seen.push(
          type.size,
          entries.map(({ name }) => name),
        );
        for (const entry of entries) entry.value *= 10;
      },
    }));
    const E = Kind('E', { A: 1, ALSO: api.aliasOf('A'), B: 2 });
    api.extendEnum(E, 'C', 3);
    expect.equal(
      [E.values, seen],
      [
        [10, 20, 30],
        [0, ['A', 'B'], 2, ['C']],
      ],
    );
  }),
  own('the combine hook makes an alias of several members', (api, expect) => {
    const Kind = kindWith(api, ({ create }) => ({
      combine: ([a, b]: Loose[]) => create(a.value + b.value),
    }));
    const E = Kind('E', { A: 1, B: 2, SUM: api.aliasOf('A', 'B'), AGAIN: api.aliasOf('B', 'A') });
    expect.equal(
      [E.names, E(3), E.AGAIN, Object.keys(E.SUM).sort()],
      [['A', 'B', 'SUM'], E.SUM, E.SUM, ['name', 'value']],
    );
    expect.equal(api.mergeEnums('M', E).toObject(), { A: 1, B: 2, SUM: 3, AGAIN: 3 });
  }),
  own('the place hook decides how a member is listed and found', (api, expect) => {
    const seen: unknown[] = [];
    const Kind = kindWith(api, () => ({
      place(member: Loose, twin: Loose, args: unknown[]) {
        seen.push([member.name, twin?.name, args]);
        return { QUIET: { listed: false }, MOVED: { values: ['m', 1] } }[member.name as string];
      },
    }));
    const E = Kind('E', { A: 1, TWIN: 1, QUIET: 9, MOVED: 3 });
    expect.equal(seen, [
      ['A', undefined, [1]],
      ['TWIN', 'A', [1]],
      ['QUIET', undefined, [9]],
      ['MOVED', undefined, [3]],
    ]);
    expect.equal(
      [E.names, Object.keys(E), [9, 'm', 3, 1].map(E.get)],
      [
        ['A', 'MOVED'],
        ['A', 'MOVED'],
        [E.QUIET, E.MOVED, undefined, E.A],
      ],
    );
    expect.same(api.extendEnum(E, 'NEXT').value, 4);
  }),
  own('the commit hook hears of each change once and can undo it', (api, expect) => {
    const seen: unknown[] = [];
    class Aliasing extends api.Enum {
      alias = api.addAlias(this, this.name.toLowerCase());
    }
    const commit = (names: string[]) => {
      if (names.includes('BAD')) throw new EvalError('refused');
      seen.push(names.splice(0));
    };
    const E = kindWith(api, () => ({ commit }), Aliasing)('E', 'A');
    expect.throws(() => api.extendEnum(E, 'BAD'), EvalError, 'refused');
    api.extendEnum(E, 'B');
    expect.equal(
      [seen, E.toObject(), Object.keys(E)],
      [
        [
          ['a', 'A'],
          ['b', 'B'],
        ],
        { a: 1, A: 1, b: 2, B: 2 },
        ['A', 'B'],
      ],
    );
  }),
  own('a kind has its given name, or else that of its class', ({ Enum, defineKind }, expect) => {
    const Named = defineKind(class extends Enum {}, { name: 'Given' });
    class Heir extends Named {}
    expect.equal([Named.name, defineKind(Heir, {}).name], ['Given', Heir.name]);
  }),
];
