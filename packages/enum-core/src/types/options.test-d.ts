import {
  convert,
  Enum,
  type EnumOptions,
  type EnumStatics,
  type MemberOf,
  MultiValueEnum,
} from '@pyenum/enum-core';
import { expectTypeOf, test } from 'vitest';

test('a function for the order gets the members, and must give a key', () => {
  const Step = Enum(
    'Step',
    { CUT: ['c', 0], SEW: ['s', 1] },
    {
      init: 'value rank',
      order: (step) => {
        expectTypeOf(step.name).toEqualTypeOf<'CUT' | 'SEW'>();
        expectTypeOf(step.rank).toEqualTypeOf<0 | 1>();
        return step.rank;
      },
    },
  );
  expectTypeOf(Step.SEW.value).toEqualTypeOf<'s'>();
  Enum('Size', { S: 1, M: 2 }, { order: (size) => size.name });
  convert('Size', { S: 1, M: 2 }, { order: (size) => String(size.value) });
  // @ts-expect-error the members have no rank
  Enum('Size', { S: 1, M: 2 }, { order: (size) => size.rank });
  // @ts-expect-error an array is no key
  Enum('Size', { S: 1, M: 2 }, { order: (size) => [size.value] });
  // @ts-expect-error it is not a comparison
  Enum('Size', { S: 1, M: 2 }, { order: (_a: unknown, _b: unknown) => 0 });
});

test('options that are typed beforehand suit any enum', () => {
  const options: EnumOptions = { order: (member) => String(member.name) };
  expectTypeOf(Enum('Size', 'M S', options).size).toEqualTypeOf<number>();
  expectTypeOf(Enum.define('Size', 'M S', options).size).toEqualTypeOf<number>();
  // @ts-expect-error a number is no order
  Enum('Size', 'M S', { order: 1 });
});

test('the order of a base may be a function', () => {
  class Ranked extends Enum {
    static order = (member: Ranked) => member.rank;
    readonly rank: number;
    constructor(rank: number) {
      super();
      this.rank = rank;
    }
  }
  expectTypeOf(Ranked.define('Step', { CUT: 0 }).CUT.rank).toEqualTypeOf<number>();
  const Step = Ranked.define('Step', { CUT: 0 }, { order: (step) => -step.rank });
  expectTypeOf(Step.CUT.value).toEqualTypeOf<0>();
});

test('the hook for a missing name gets text, with the enum as this', () => {
  const Color = Enum(
    'Color',
    { RED: 1, GREY: 2 },
    {
      missingFromName(name) {
        expectTypeOf(name).toEqualTypeOf<string>();
        expectTypeOf(this.GREY.value).toEqualTypeOf<2>();
        return name === 'GRAY' ? this.GREY : undefined;
      },
    },
  );
  expectTypeOf(Color.fromName('GRAY')).toEqualTypeOf<MemberOf<typeof Color>>();
  class Caseless extends Enum {
    static missingFromName = function (this: EnumStatics, name: string) {
      return this.members.get(name.toUpperCase());
    };
  }
  expectTypeOf(Caseless.define('Size', 'S').fromName('s').name).toEqualTypeOf<'S'>();
});

test('the values of a member hold its value, whatever init says', () => {
  const source = { US: [840, 'USA'] } as const;
  const Named = MultiValueEnum('Named', source, { init: 'value code' });
  expectTypeOf(Named.US.values[0]).toEqualTypeOf<840>();
  const Counted = MultiValueEnum('Counted', source, { init: 'number code', start: 1 });
  expectTypeOf(Counted.US.values[0]).toEqualTypeOf<number>();
  expectTypeOf(Counted.US.values[1]).toEqualTypeOf<840>();
  expectTypeOf(Counted.US.code).toEqualTypeOf<'USA'>();
  const Made = MultiValueEnum('Made', source, { toValue: () => true });
  expectTypeOf(Made.US.values).toExtend<readonly [840, 'USA'] | readonly [boolean, 840, 'USA']>();
  expectTypeOf(Made.US.values.length).toEqualTypeOf<2 | 3>();
});
