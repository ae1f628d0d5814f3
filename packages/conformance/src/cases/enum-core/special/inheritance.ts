import type { Loose } from '../../../api.ts';
import { port } from '../../../case.ts';

const COLORS = { red: 1, green: 2, blue: 3 };

export const inheritanceCases = [
  port(
    'TestSpecial.test_extending',
    { differs: 'A look-up reads one argument, so the last error quotes only that' },
    ({ Enum, ValueError, mixin }, expect) => {
      const Color = Enum('Color', COLORS);
      class Wider extends Color {}
      expect.throws(
        () => Wider.define('More', { cyan: 4 }),
        TypeError,
        "<enum 'More'> cannot extend <enum 'Color'>",
      );
      expect.throws(() => mixin(Number, Color), TypeError, /cannot extend <enum 'Color'>/);
      expect.throws(
        () => Color('Foo', ['pink', 'black']),
        ValueError,
        "'Foo' is not a valid Color",
      );
    },
  ),
  port('TestSpecial.test_extending2', ({ Enum }, expect) => {
    class Shade extends Enum {
      shade() {
        return this.name;
      }
    }
    const Color = Shade.define('Color', COLORS);
    expect.throws(() => Color.define('More', { cyan: 4 }), TypeError, /cannot extend/);
  }),
  port('TestSpecial.test_extending3', ({ Enum }, expect) => {
    const Shade = Enum('Shade', { shade: () => 'dark' });
    class Paint extends Shade {
      hex() {
        return `#${this.value}`;
      }
    }
    const { magenta } = Paint.define('More', { cyan: 4, magenta: 5 });
    expect.equal([magenta.hex(), magenta.shade()], ['#5', 'dark']);
  }),
  port('TestSpecial.test_wrong_inheritance_order', ({ Enum, mixin }, expect) => {
    expect.throws(() => mixin(Enum, String), TypeError, /^new enumerations should be created as/);
  }),
  port('TestSpecial.test_subclass_duplicate_name', ({ Enum }, expect) => {
    class Base extends Enum {
      test() {}
    }
    const Test = Base.define('Test', { test: 1 });
    expect.same(Test.test.constructor, Test);
  }),
  port('TestSpecial.test_subclass_duplicate_name_dynamic', ({ Enum, property }, expect) => {
    class Base extends Enum {
      get test() {
        return 'dynamic';
      }
    }
    for (const base of [Base, Enum('Marked', { test: property(() => 'dynamic') })]) {
      const { test } = base.define('Test', { test: 1 });
      expect.equal([test.test, test.value], ['dynamic', 1]);
    }
  }),
  port('TestSpecial.test_multiple_inherited_mixin', ({ StrEnum, unique }, expect) => {
    class Derived extends StrEnum {}
    for (const base of [StrEnum, Derived]) {
      const Choice = base.define('Choice', { UNDO: 'UNDO', UNDO_ALL: 'UNDO_ALL', REDO: 'REDO' });
      expect.same(unique(Choice), Choice);
    }
  }),
  port(
    'TestSpecial.test_multiple_mixin',
    {
      differs:
        'A class has one base, so two enum bases are stacked. An IntEnum member is no Number object',
    },
    ({ Enum, IntEnum, auto, mixin }, expect) => {
      class Counted {
        declare static size: number;
        static get MAX() {
          // biome-ignore lint/complexity/noThisInStatic: it is read from the enum that inherits it
          return this.size;
        }
        counted = true;
      }
      class Lower {
        declare name: string;
        toString() {
          return this.name.toLowerCase();
        }
      }
      const loud = (base: Loose) =>
        class extends base {
          behave() {
            return 'loud';
          }
        };
      const shy = (base: Loose) =>
        class extends base {
          behave() {
            return 'shy';
          }
          greet() {
            return 'hi';
          }
        };
      const colors = (base: Loose, text: string) => {
        const Color = base('Color', { RED: auto(), GREEN: auto(), BLUE: auto() });
        expect.equal(Color.values, [1, 2, 3]);
        expect.same(String(Color.BLUE), text);
        return Color;
      };
      expect.same(colors(mixin(Counted, Enum), 'Color.BLUE').MAX, 3);
      expect.same(colors(mixin(Counted, mixin(Lower, Enum)), 'blue').MAX, 3);
      expect.same(colors(mixin(Lower, mixin(Counted, Enum)), 'blue').MAX, 3);
      for (const [base, behaviour, greeting] of [
        [loud(Enum), 'loud', undefined],
        [shy(Enum), 'shy', 'hi'],
        [loud(shy(Enum)), 'loud', 'hi'],
        [shy(loud(Enum)), 'shy', 'hi'],
        [loud(shy(IntEnum)), 'loud', 'hi'],
      ]) {
        const { RED } = colors(mixin(Lower, base), 'blue');
        expect.equal([RED.behave(), RED.greet?.()], [behaviour, greeting]);
      }
      expect.same(+colors(mixin(Lower, loud(shy(IntEnum))), 'blue').BLUE, 3);
    },
  ),
  port(
    'TestSpecial.test_multiple_mixin_with_common_data_type',
    { differs: 'The two bases are stacked, and the member for an unknown value comes from a kind' },
    ({ Enum, defineKind, mixin }, expect) => {
      class Checked extends mixin(String, Enum) {
        valid = true;
      }
      const Lenient = defineKind(Checked, {
        hooks: ({ create }: Loose) => ({
          statics: {
            unknown: (value: string) =>
              Object.assign(create(value), { name: value.toUpperCase(), valid: false }),
          },
        }),
      });
      class AnyCase extends mixin(String, Lenient) {
        static missing = function (this: Loose, value: string) {
          return [...this].find((job) => job.value === value.toLowerCase()) ?? this.unknown(value);
        };
      }
      const Job = AnyCase.define('Job', { ACTIVE: 'active', PENDING: 'pending', ENDED: 'ended' });
      const expectIntact = () => {
        expect.equal([...Job], [Job.ACTIVE, Job.PENDING, Job.ENDED]);
        expect.true(Job.ACTIVE.equals('active'));
        expect.same(Job.ACTIVE.value, 'active');
        expect.same(Job('Active'), Job.ACTIVE);
        expect.true(Job.ACTIVE.valid);
      };
      expectIntact();
      const lost = Job('lost');
      expectIntact();
      expect.true(lost instanceof Job);
      expect.false(lost.valid);
    },
  ),
];
