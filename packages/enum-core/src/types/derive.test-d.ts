import {
  aliasOf,
  auto,
  convert,
  Enum,
  exportMembers,
  extendEnum,
  IntEnum,
  type MemberOf,
  mergeEnums,
} from '@pyenum/enum-core';
import { expectTypeOf, test } from 'vitest';

const Color = Enum('Color', { RED: 1, GREEN: 2 });
class Body extends Enum {
  mass: number;
  constructor(mass: number, _radius: number) {
    super();
    this.mass = mass;
  }
}
const Planet = Body.define('Planet', { EARTH: [5, 6] });

test('extending by name gives the member', () => {
  const pink = extendEnum(Color, 'PINK', 4);
  expectTypeOf(pink.name).toEqualTypeOf<'PINK'>();
  expectTypeOf(pink.value).toEqualTypeOf<4>();
  expectTypeOf(extendEnum(Color, 'NEXT').value).toEqualTypeOf<number>();
  expectTypeOf(extendEnum(Color, 'ROJO', 1).name).toEqualTypeOf<'RED' | 'ROJO'>();
  expectTypeOf(extendEnum(Color, String(1), 9).name).toEqualTypeOf<string>();
  expectTypeOf(extendEnum(Planet, 'MARS', 6, 3).mass).toEqualTypeOf<number>();
  // @ts-expect-error too few for the constructor
  extendEnum(Planet, 'MARS', 6);
  // @ts-expect-error not an enum
  extendEnum(Body, 'MARS', 6, 3);
});

test('extending by object widens the enum', () => {
  const Wide = extendEnum(Color, { TEAL: auto(), ROJO: aliasOf('RED') });
  expectTypeOf(Wide.names).toEqualTypeOf<readonly ('RED' | 'GREEN' | 'TEAL')[]>();
  expectTypeOf(Wide.ROJO.value).toEqualTypeOf<1>();
  expectTypeOf(Color(1)).toExtend<MemberOf<typeof Wide>>();
  expectTypeOf(Wide.RED).toExtend<MemberOf<typeof Color>>();
  expectTypeOf(Wide.TEAL).not.toExtend<MemberOf<typeof Color>>();
  // @ts-expect-error the wrong type for the constructor
  extendEnum(Planet, { MARS: [6, '3'] });
});

test('a merge has new members, with the behaviour of the first', () => {
  const Goo = IntEnum('Goo', { MOO: 'cow' }, { init: 'sound', start: 42 });
  const Zoo = mergeEnums('Zoo', Goo, IntEnum('Baa', { BAA: 'sheep' }, { init: 'sound' }), {
    OINK: 'pig',
  });
  expectTypeOf(Zoo(1).sound).toEqualTypeOf<'cow' | 'sheep' | 'pig'>();
  expectTypeOf(Zoo.MOO).not.toExtend<MemberOf<typeof Goo>>();
  expectTypeOf(mergeEnums('All', { A: 'a' }, Color).toObject()).toEqualTypeOf<{
    A: 'a';
    RED: 1;
    GREEN: 2;
  }>();
  expectTypeOf(mergeEnums('Any', ...[Color, Color].slice())(1).name).toEqualTypeOf<string>();
  // @ts-expect-error too few for the constructor
  mergeEnums('More', Planet, { MARS: [6] });
});

declare enum Native {
  A = 0,
  B = 1,
  Last = B,
}
declare const constants: { S_READ: number; S_WRITE: number; O_SYNC: number };

test('convert types a native enum', () => {
  const Converted = convert('Converted', {} as typeof Native, { base: IntEnum });
  expectTypeOf(Converted.A.name).toEqualTypeOf<'A'>();
  expectTypeOf(Converted.Last.name).toEqualTypeOf<'B' | 'Last'>();
  expectTypeOf(Converted.A.value).toExtend<number>();
});

test('convert does not promise what a filter or an alias may take away', () => {
  expectTypeOf(convert('All', constants).O_SYNC.name).toEqualTypeOf<keyof typeof constants>();
  const Guarded = convert('Mode', constants, {
    base: IntEnum,
    filter: (name): name is `S_${string}` => name.startsWith('S_'),
  });
  expectTypeOf(Guarded.S_READ.value).toEqualTypeOf<number>();
  // @ts-expect-error filtered out
  Guarded.O_SYNC;
  const Filtered = convert('Mode', constants, { filter: (name) => name.startsWith('S_') });
  expectTypeOf(Filtered.O_SYNC).toBeNullable();
  expectTypeOf(Filtered(1).value).toEqualTypeOf<number>();
});

test('exportMembers types its target', () => {
  const target = exportMembers(Color, { own: 1 });
  expectTypeOf(target.RED).toEqualTypeOf(Color.RED);
  expectTypeOf(target.own).toEqualTypeOf<number>();
});
