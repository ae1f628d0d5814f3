import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

export const classCases = [
  own(
    'a constructor gets every argument and sees name, value and init',
    ({ Enum, aliasOf }, expect) => {
      const calls: unknown[] = [];
      class Spy extends Enum {
        constructor(...args: unknown[]) {
          super();
          calls.push([this.name, this.value, this.label, args]);
        }
      }
      Spy.define(
        'E',
        { A: 'a', B: [5, 'b'], TWIN: [5, 't'], ALSO: aliasOf('A') },
        { init: 'value label' },
      );
      expect.equal(calls, [
        ['A', 1, 'a', [1, 'a']],
        ['B', 5, 'b', [5, 'b']],
        ['TWIN', 5, 't', [5, 't']],
      ]);
    },
  ),
  own('fields, private fields and super work in a base', ({ Enum }, expect) => {
    class Counting extends Enum {
      #uses = 0;
      tag = `#${this.name}`;
      use() {
        return ++this.#uses;
      }
      toString() {
        return `(${super.toString()})`;
      }
    }
    const { A, B } = Counting.define('E', 'A B');
    expect.equal([A.use(), A.use(), B.use(), A.tag, `${A}`], [1, 2, 1, '#A', '(E.A)']);
    expect.false(Reflect.set(A, 'tag', ''));
  }),
  own(
    'an init attribute survives a bare field and gives way to the constructor',
    ({ Enum }, expect) => {
      class Base extends Enum {
        static init = 'value bare changed plain';
        bare: unknown = undefined;
        constructor() {
          super();
          this.changed = this.changed.toUpperCase();
        }
        get plain() {
          return 'inherited';
        }
      }
      const { A } = Base.define('E', { A: ['b', 'c', 'p'] });
      expect.equal(
        Object.entries(A),
        Object.entries({ name: 'A', value: 1, bare: 'b', changed: 'C', plain: 'p' }),
      );
    },
  ),
  own('a constructor sees the members before its own', ({ Enum }, expect) => {
    class Base extends Enum {
      before = (this.constructor as Loose).names;
    }
    expect.equal(
      [...Base.define('E', 'A B C')].map(({ before }) => before),
      [[], ['A'], ['A', 'B']],
    );
  }),
  own('a constructor may define another enum before it calls super', ({ Enum }, expect) => {
    class Base extends Enum {
      constructor(names: string) {
        const inner = Enum('Inner', names);
        super();
        this.inner = inner;
      }
    }
    const { A } = Base.define('E', { A: 'X Y' });
    expect.equal([A.name, A.inner.names], ['A', ['X', 'Y']]);
  }),
  own('members are not made with new', ({ Enum }, expect) => {
    const refused = (make: () => unknown) =>
      expect.throws(make, TypeError, 'members are not made with new; use define or extendEnum');
    class Base extends Enum {}
    class Nesting extends Enum {
      other = new Base();
    }
    class Early extends Enum {
      constructor(value: Loose) {
        value.fail();
        super();
      }
    }
    refused(() => new Enum('E', 'A'));
    refused(() => Nesting.define('E', 'A'));
    expect.throws(() => Early.define('E', { A: { fail: () => decodeURI('%') } }), URIError);
    refused(() => new Base());
  }),
  own(
    'a static of the base replaces the built-in one',
    ({ Enum, extendEnum, staticsOf }, expect) => {
      class Base extends Enum {
        static parse = () => 'mine';
        static get size() {
          return -1;
        }
      }
      const Derived: Loose = class extends Base {};
      for (const base of [Derived, Derived.define('Empty', {})]) {
        const E = base.define('E', 'A');
        expect.equal(
          [E.parse('A'), E.size, E.name, Object.keys(E), E.names],
          ['mine', -1, 'E', ['A'], ['A']],
        );
        expect.equal([staticsOf(E).parse('A'), staticsOf(E).size], [E.A, 1]);
        expect.same(extendEnum(E, 'parse'), E.parse);
      }
    },
  ),
  own('an enum without members is a base until it gets one', ({ Enum, extendEnum }, expect) => {
    const Base = Enum('Base', { hello: () => 'hi' });
    const E = Base('E', 'A');
    expect.equal(
      [E.A.hello(), E.A instanceof Base, E.size, Base.size, Base.has(E.A)],
      ['hi', true, 1, 0, false],
    );
    const X = extendEnum(Base, 'X');
    expect.equal([Base(1), X.hello(), E.names], [X, 'hi', ['A']]);
    expect.throws(() => Base.define('F', 'A'), TypeError, "<enum 'F'> cannot extend <enum 'Base'>");
  }),
  own(
    'toString, repr and format of a base decide how members print',
    ({ IntEnum, format, repr }, expect) => {
      const body = { A: 1, toString: () => 'text', repr: () => 'shown' };
      const { A } = IntEnum('E', body);
      expect.equal([`${A}`, repr([A]), +A], ['text', '[shown]', 1]);
      expect.same(
        format(IntEnum('E', { ...body, format: (spec: string) => `<${spec}>` }).A, 'x'),
        '<x>',
      );
    },
  ),
  own('a bare field for name or value resets neither', ({ Enum }, expect) => {
    class Declared extends Enum {
      name: unknown = undefined;
      value: unknown = undefined;
    }
    const E = Declared.define('E', 'A B');
    expect.equal(
      [E.names, E.values, Object.keys(E)],
      [
        ['A', 'B'],
        [1, 2],
        ['A', 'B'],
      ],
    );
  }),
  own('a base cannot replace the name or the value of a member', ({ IntEnum }, expect) => {
    for (const key of ['name', 'value']) {
      class Assigning extends IntEnum {
        [key] = 'other';
      }
      class Reading extends IntEnum {
        get [key]() {
          return 'other';
        }
      }
      expect.throws(
        () => Assigning.define('E', 'A'),
        TypeError,
        `E.A: a constructor cannot replace its ${key}; use another field`,
      );
      expect.throws(
        () => Reading.define('E', 'A'),
        TypeError,
        `E.${key} cannot be a method or a property: every member has its own`,
      );
    }
  }),
];
