import {
  bitsOf,
  compare,
  type EnumLike,
  fromName,
  fromValue,
  hasAll,
  intFlag,
  invert,
  isValue,
  knownBits,
  type NameOf,
  nameOf,
  namesOf,
  strEnum,
  type ValueOf,
  valuesOf,
} from '@pyenum/enum-values';
import { expectTypeOf, test } from 'vitest';

const Status = strEnum('Status', 'DRAFT SENT');
type Status = ValueOf<typeof Status>;
const Perm = intFlag('Perm', 'READ WRITE');

declare enum Mixed {
  NO = 0,
  YES = 'yes',
}
declare namespace Mixed {
  function describe(): string;
}

test('the lists are not empty', () => {
  expectTypeOf(valuesOf(Status)).toEqualTypeOf<[Status, ...Status[]]>();
  expectTypeOf(namesOf(Perm)[0]).toEqualTypeOf<'READ' | 'WRITE'>();
});

test('look-ups give the values or the names', () => {
  expectTypeOf(fromValue(Status, 1)).toEqualTypeOf<Status>();
  expectTypeOf(fromName(Status, 'any text')).toEqualTypeOf<Status>();
  expectTypeOf(nameOf(Status, 'sent')).toEqualTypeOf<'DRAFT' | 'SENT'>();
  expectTypeOf(nameOf(Perm, 3)).toEqualTypeOf<string>();
  // @ts-expect-error
  nameOf(Status, 'paused');
});

test('isValue narrows both ways, and leaves a failed number a number', () => {
  const [text, bits] = ['sent' as Status | 'paused', 8 as number | null];
  if (isValue(Status, text)) expectTypeOf(text).toEqualTypeOf<Status>();
  else expectTypeOf(text).toEqualTypeOf<'paused'>();
  if (isValue(Perm, bits)) expectTypeOf(bits).toExtend<number>();
  else expectTypeOf(bits).toEqualTypeOf<number | null>();
});

test("a namespace's functions are no members", () => {
  expectTypeOf<ValueOf<typeof Mixed>>().toEqualTypeOf<Mixed>();
  expectTypeOf<NameOf<typeof Mixed>>().toEqualTypeOf<'NO' | 'YES'>();
  expectTypeOf(fromValue({ NONE: null, PLACE: [1] } as const, 1)).toEqualTypeOf<
    null | readonly [1]
  >();
});

test('what is iterable, as an object enum is, is refused', () => {
  // @ts-expect-error
  valuesOf(Object.assign(() => 1, { A: 1, [Symbol.iterator]: () => [].values() }));
  // @ts-expect-error
  valuesOf(['a']);
  // @ts-expect-error
  isValue('draft', Status);
});

test('generic code', () => {
  const orFirst = <Type extends EnumLike>(type: Type, value: unknown): ValueOf<Type> =>
    isValue(type, value) ? value : valuesOf(type)[0];
  const names = <Type extends Record<string, string>>(type: Type): string[] => [
    ...namesOf(type),
    ...valuesOf(type).map((value) => nameOf(type, value)),
  ];
  const _upper = <Type extends Record<string, string>>(type: Type) =>
    valuesOf(type)[0].toUpperCase();
  expectTypeOf([Status, Perm].map((type) => namesOf(type)[0])).toEqualTypeOf<
    ('DRAFT' | 'SENT' | 'READ' | 'WRITE')[]
  >();
  expectTypeOf(valuesOf(strEnum('Empty', []))[0]).toBeNever();
  expectTypeOf(orFirst(Status, 1)).toEqualTypeOf<Status>();
  expectTypeOf(names(Status)).toEqualTypeOf<string[]>();
  expectTypeOf(namesOf(Status as EnumLike)[0]).toEqualTypeOf<string>();
  expectTypeOf(valuesOf(Status as EnumLike)[0]).toBeUnknown();
});

test('bits are numbers or bigints, never both', () => {
  const Wide = intFlag('Wide', 'READ WRITE', { bigint: true });
  expectTypeOf(bitsOf(Perm, 3)).toEqualTypeOf<number[]>();
  expectTypeOf(invert(Wide, Wide.READ)).toEqualTypeOf<bigint>();
  expectTypeOf(invert({ A: 1, B: 2 } as const, 3)).toEqualTypeOf<number>();
  // @ts-expect-error
  invert(Wide, 1);
  // @ts-expect-error
  bitsOf(Status, 1);
  // @ts-expect-error
  hasAll(Wide.READ, Perm.READ);
});

test('knownBits takes any bits of the same width', () => {
  const Wide = intFlag('Wide', 'READ WRITE', { bigint: true });
  expectTypeOf([knownBits(Perm, 9), knownBits({ A: 1 } as const, 9)]).toEqualTypeOf<number[]>();
  expectTypeOf(knownBits(Wide, 9n)).toEqualTypeOf<bigint>();
  // @ts-expect-error
  knownBits(Wide, 9);
  // @ts-expect-error
  knownBits(Status, 'draft');
});

test("compare takes two of the enum's values", () => {
  expectTypeOf(compare(Status, Status.DRAFT, 'sent')).toEqualTypeOf<number>();
  compare(Mixed, Mixed.NO, Mixed.YES);
  // @ts-expect-error
  compare(Status, 'draft', 'paused');
});
