import type { Loose } from '../../../api.ts';
import { port } from '../../../case.ts';

export const operatorCases = [
  port(
    'TestSpecial.test_bool',
    { differs: 'Every member is truthy, as every object is: test its value' },
    ({ Enum, mixin }, expect) => {
      const Logic = Enum('Logic', { yes: true, no: false });
      const Valued = Enum('Valued', {
        yes: true,
        no: false,
        valueOf() {
          return this.value;
        },
      } as Loose);
      const Bit = mixin(Number, Enum)('Bit', { yes: 1, no: 0 });
      for (const { yes, no } of [Logic, Valued, Bit]) {
        expect.equal([!!yes, !!no], [true, true]);
        expect.equal([!!yes.value, !!no.value], [true, false]);
      }
      expect.equal([+Valued.no, +Bit.no], [0, 0]);
    },
  ),
  port('TestSpecial.test_comparisons', ({ Enum }, expect) => {
    const Season = Enum('Season', 'SPRING SUMMER AUTUMN WINTER');
    const Part = Enum('Part', 'SPRING BOLT');
    expect.throws(() => Season.SPRING < Season.WINTER, TypeError);
    expect.throws(() => Season.SPRING > 4, TypeError);
    expect.throws(() => Season.SPRING < Part.BOLT, TypeError);
    expect.false(Season.SPRING.equals(1));
    expect.false(Season.SPRING.equals(Part.SPRING));
  }),
  port('TestSpecial.test_getattr_dunder', ({ Enum }, expect) => {
    expect.same(typeof Enum('Season', 'SPRING').prototype.equals, 'function');
  }),
  port('TestSpecial.test_iteration_order', ({ Enum }, expect) => {
    const Rank = Enum('Rank', { B: 2, D: 4, C: 3, A: 1 });
    expect.equal([...Rank], [Rank.B, Rank.D, Rank.C, Rank.A]);
  }),
  port('TestSpecial.test_intenum_transitivity', ({ IntEnum }, expect) => {
    const English = IntEnum('English', 'one two three');
    const Dutch = IntEnum('Dutch', 'een twee drie');
    for (const value of [1, 2, 3]) expect.true(English(value).equals(Dutch(value)));
  }),
  port('TestSpecial.test_equality', ({ Enum, equals }, expect) => {
    const anything = { equals: () => true };
    const { a } = Enum('Plain', { a: 1 });
    expect.true(equals(anything, a));
    expect.true(equals(a, anything));
  }),
  port('TestSpecial.test_flufl_enum', ({ Enum }, expect) => {
    class Numeric extends Enum {
      valueOf() {
        return this.value;
      }
    }
    expect.same(Number(Numeric.define('Option', { first: 1, second: 2 }).first), 1);
  }),
  port('TestSpecial.test_ordered_mixin', ({ Enum }, expect) => {
    class Ranked extends Enum {
      valueOf() {
        return this.value;
      }
    }
    const { A, B, C, D, F } = Ranked.define('Grade', { A: 5, B: 4, C: 3, D: 2, F: 1 });
    const same = B;
    expect.equal([A > B, F <= C, D < A, B >= same], [true, true, true, true]);
    expect.equal([B.equals(B), C.equals(D)], [true, false]);
  }),
  port(
    'TestSpecial.test_introspection',
    { differs: 'There is no _member_type_: the type shows in what a member converts to' },
    ({ Enum, IntEnum, mixin }, expect) => {
      expect.same(IntEnum('Count', { one: 100 }).one.valueOf(), 100);
      const Thread = mixin(String, Enum)('Thread', { yarn: 'soft' });
      expect.same(Thread.yarn.valueOf(), 'soft');
      expect.true(Thread.prototype instanceof String);
      const Plain = Enum('Plain', { vanilla: 'white', one: 1 });
      expect.same(Plain.vanilla.valueOf(), Plain.vanilla);
    },
  ),
];
