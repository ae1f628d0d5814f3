import {
  bitsOf,
  choices,
  compare,
  except,
  extend,
  fromValue,
  hasAll,
  hasAny,
  type IntFlagType,
  intFlag,
  invert,
  isValue,
  knownBits,
  labelOf,
  type NameOf,
  nameOf,
  parse,
  schemaOf,
  subset,
  type ValueOf,
  valuesOf,
} from '@pyenum/enum-values';
import { expectTypeOf, test } from 'vitest';

const Perm = intFlag('Perm', 'READ WRITE ADMIN', { distinct: true });
type Perm = ValueOf<typeof Perm>;
const Notify = intFlag('Notify', { MAIL: 1, PUSH: 2, BOTH: 3 }, { distinct: true });
type Notify = ValueOf<typeof Notify>;
const Wide = intFlag('Wide', { A: 1, B: 2n }, { distinct: true });
type Wide = ValueOf<typeof Wide>;
const Far = intFlag('Far', 'A B', { bigint: true, distinct: true });

declare function can(needed: Perm): boolean;
declare const notify: Notify;

test("another flag's bits are refused", () => {
  // @ts-expect-error
  can(Notify.PUSH);
  // @ts-expect-error
  can(notify);
  // @ts-expect-error
  const _wide: Wide = Far.A;
  // @ts-expect-error
  hasAll(Perm.READ, Notify.PUSH);
  // @ts-expect-error
  hasAny(notify, Perm.READ);
  // @ts-expect-error
  hasAll(Wide.A, Far.A);
  // @ts-expect-error
  hasAny(Wide.A, Far.A);
});

test("every function that takes a flag's value refuses them", () => {
  // @ts-expect-error
  nameOf(Perm, notify);
  // @ts-expect-error
  labelOf(Perm, notify);
  // @ts-expect-error
  labelOf(Wide, Far.A);
  // @ts-expect-error
  bitsOf(Perm, notify);
  // @ts-expect-error
  invert(Wide, Far.A);
  // @ts-expect-error
  knownBits(Perm, notify);
  // @ts-expect-error
  compare(Perm, Perm.READ, notify);
});

test('what the functions give keeps the tag', () => {
  expectTypeOf(bitsOf(Perm, 3)).toEqualTypeOf<Perm[]>();
  expectTypeOf(invert(Wide, 1n)).toEqualTypeOf<Wide>();
  expectTypeOf(knownBits(Perm, 9)).toEqualTypeOf<Perm>();
  expectTypeOf([fromValue(Perm, 1), parse(Perm, 'read'), valuesOf(Perm)[0]]).toEqualTypeOf<
    Perm[]
  >();
  expectTypeOf(choices(Perm).map(({ value }) => value)).toEqualTypeOf<Perm[]>();
  const [read, written] = [schemaOf(Wide), 8 as number | null];
  expectTypeOf(read['~standard'].types?.output).toEqualTypeOf<Wide | undefined>();
  if (isValue(Perm, written)) can(written);
  else expectTypeOf(written).toEqualTypeOf<number | null>();
});

test('operators, plain numbers and members still work', () => {
  let granted: Perm = Perm.READ | Perm.WRITE;
  granted |= Perm.ADMIN;
  granted &= ~Perm.READ;
  can(granted & Perm.WRITE);
  can(0);
  hasAll(granted, Perm.READ | Perm.WRITE);
  hasAll(Perm.READ, Perm.WRITE);
  hasAny(5, Perm.READ);
  hasAny(Wide.A | Wide.B, Wide.B);
  const _literals: [4, 3, 1n, 2n] = [Perm.ADMIN, Notify.BOTH, Wide.A, Far.B];
  const _number: number = granted;
  expectTypeOf<NameOf<typeof Perm>>().toEqualTypeOf<'READ' | 'WRITE' | 'ADMIN'>();
  expectTypeOf(Perm).toExtend<Record<string, number>>();
});

test('a derived flag is the same flag', () => {
  const [Some, Rest] = [subset(Notify, 'BOTH'), except(Notify, 'PUSH')];
  const [More, Written, Wider] = [
    extend(Perm, 'RUN'),
    extend(Perm, { RUN: 64 }),
    extend(Wide, { C: 4 }),
  ];
  expectTypeOf<NameOf<typeof Some>>().toEqualTypeOf<'MAIL' | 'PUSH' | 'BOTH'>();
  expectTypeOf<NameOf<typeof Rest>>().toEqualTypeOf<'MAIL'>();
  expectTypeOf<ValueOf<typeof More>>().toEqualTypeOf<Perm>();
  const _literals: [8, 64, 4n] = [More.RUN, Written.RUN, Wider.C];
  can(More.RUN);
  // @ts-expect-error
  can(Some.PUSH);
  // @ts-expect-error
  hasAll(notify, More.RUN);
  // @ts-expect-error
  hasAll(notify, Written.RUN);
  // @ts-expect-error
  hasAll(Far.A, Wider.C);
});

test("a flag that is defined from another's members has its own tag", () => {
  const Copy = intFlag('Copy', Perm, { distinct: true });
  const _own: ValueOf<typeof Copy> = Copy.READ;
  // @ts-expect-error
  can(Copy.READ);
});

test('a flag that does not ask for it is as it was', () => {
  const Plain = intFlag('Plain', 'READ WRITE', { distinct: false });
  expectTypeOf(Plain).toEqualTypeOf(intFlag('Other', 'READ WRITE'));
  expectTypeOf<[ValueOf<typeof Plain>, typeof Plain.WRITE]>().toEqualTypeOf<[number, 2]>();
  expectTypeOf(knownBits(Plain, 9)).toEqualTypeOf<number>();
  hasAll(Plain.READ, Perm.READ);
  const _generic = <Bits extends number>(value: Bits, bits: Bits) => hasAll(value, bits);
});

test('the type can be written out', () => {
  expectTypeOf(Perm).toEqualTypeOf<IntFlagType<'READ WRITE ADMIN', false, 'Perm'>>();
});
