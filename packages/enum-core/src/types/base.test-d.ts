import {
  type AnyBase,
  type AnyEnum,
  auto,
  defineKind,
  Enum,
  type EnumStatics,
  IntEnum,
  type MemberOf,
  mixin,
  ReprEnum,
  StrEnum,
  staticsOf,
} from '@pyenum/enum-core';
import { expectTypeOf, test } from 'vitest';

class Body extends Enum {
  readonly gravity: number;
  constructor(mass: number, radius: number, _moons: string[] = []) {
    super();
    this.gravity = (6.673e-11 * mass) / radius ** 2;
  }
  static describe() {
    return 'bodies';
  }
}

test('members have what their class has, and entries fit its constructor', () => {
  const Planet = Body.define('Planet', { EARTH: [5.976e24, 6.37814e6, ['Moon']], VENUS: [4, 6] });
  expectTypeOf(Planet.EARTH.gravity).toEqualTypeOf<number>();
  expectTypeOf(Planet.EARTH.name).toEqualTypeOf<'EARTH'>();
  expectTypeOf<MemberOf<typeof Planet>>().toExtend<Body>();
  expectTypeOf(Planet.describe()).toEqualTypeOf<string>();
  // @ts-expect-error too few
  Body.define('Planet', { EARTH: [1] });
  // @ts-expect-error too many
  Body.define('Planet', { EARTH: [1, 2, [], 4] });
  // @ts-expect-error the wrong type
  Body.define('Planet', { EARTH: [1, '2'] });
  // @ts-expect-error no arguments at all
  Body.define('Planet', 'EARTH');
  // @ts-expect-error an enum with members is not a base
  Planet.define('More', { MARS: [1, 2] });
});

test('a static of the base is an option', () => {
  class Labelled extends IntEnum {
    static readonly init = 'label';
    static missing(this: EnumStatics, value: unknown) {
      // biome-ignore lint/complexity/noThisInStatic: it is the enum, not this class
      return this.members.get(String(value));
    }
    get double() {
      return Number(this.value) * 2;
    }
  }
  const Level = Labelled.define('Level', { LOW: 'Low' });
  expectTypeOf(Level.LOW.label).toEqualTypeOf<'Low'>();
  expectTypeOf(Level.LOW.value).toEqualTypeOf<number>();
  expectTypeOf(Level.LOW.double).toEqualTypeOf<number>();
});

test('an enum without members is a base', () => {
  const Base = Enum('Base', { shout: () => 'hey' }, { init: 'value label' });
  const Called = Base('Called', { A: [1, 'one'] });
  expectTypeOf(Called.A.label).toEqualTypeOf<'one'>();
  expectTypeOf(Called.A.shout()).toEqualTypeOf<'hey'>();
  expectTypeOf(Called.get(1)).toEqualTypeOf<typeof Called.A | undefined>();
  class Sub extends Base {
    whisper() {
      return this.shout().length;
    }
  }
  expectTypeOf(Sub.define('Defined', { A: 'one' }).A.whisper()).toEqualTypeOf<number>();
  expectTypeOf(Base(1).name).toEqualTypeOf<string>();
});

test('a data type gives the values', () => {
  class Dated extends mixin(Date, Enum) {
    get year() {
      return this.getFullYear();
    }
  }
  const Holiday = Dated.define('Holiday', { NEW_YEAR: [2027, 0, 1] });
  expectTypeOf(Holiday.NEW_YEAR.value).toEqualTypeOf<Date>();
  expectTypeOf(Holiday.NEW_YEAR.year).toEqualTypeOf<number>();
  expectTypeOf(Holiday.NEW_YEAR).toExtend<Date>();
  const Ratio = mixin(Number, ReprEnum)('Ratio', { HALF: 0.5, TEXT: '0.25' });
  expectTypeOf(Ratio.toObject()).toEqualTypeOf<{ HALF: 0.5; TEXT: number }>();
  expectTypeOf(Ratio.HALF).not.toExtend<number>();
  expectTypeOf(mixin(String, Enum)('Digit', { ONE: auto() }).ONE.value).toEqualTypeOf<string>();
});

test('any other class gives behaviour', () => {
  class Sized {
    width: number;
    constructor(width: number) {
      this.width = width;
    }
  }
  const Paper = mixin(Sized, Enum)('Paper', { A4: 210 });
  expectTypeOf(Paper.A4.width).toEqualTypeOf<number>();
  expectTypeOf(Paper.A4.value).toEqualTypeOf<210>();
  // @ts-expect-error not the class's arguments
  mixin(Sized, Enum)('Paper', { A4: 'wide' });
  // @ts-expect-error the enum goes last
  mixin(Enum, Sized);
});

test('a new kind is typed as its class', () => {
  const Loud = defineKind(
    class Loud extends StrEnum {
      shout() {
        return this.value.toUpperCase();
      }
    },
    {},
  );
  expectTypeOf(Loud('Call', { HEY: 'hey' }).HEY.shout()).toEqualTypeOf<string>();
  // @ts-expect-error still a StrEnum
  Loud('Call', { HEY: 1 });
});

test('a function can take any enum', () => {
  const count = (type: AnyEnum) => staticsOf(type).size;
  const first = <Named>(type: EnumStatics<Named>) => [...type][0];
  const Color = Enum('Color', 'RED');
  count(Color);
  count(Enum('Hidden', 'size name'));
  expectTypeOf(first(Color)).toEqualTypeOf<typeof Color.RED | undefined>();
  // @ts-expect-error a kind is not an enum
  count(IntEnum);
});

test('kinds, and enums of one name, can share a list', () => {
  const kinds = [Enum, IntEnum, StrEnum];
  expectTypeOf(kinds).toExtend<AnyBase[]>();
  const twins = [Enum('Twin', { A: 1 }), IntEnum('Twin', { A: 1 })];
  expectTypeOf(twins.map((type) => type.A.value)).toEqualTypeOf<1[]>();
});
