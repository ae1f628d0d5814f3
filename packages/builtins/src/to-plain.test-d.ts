import { type Plain, toPlain } from '@pyenum/builtins';
import {
  type AnyMember,
  AutoNumberEnum,
  aliasOf,
  Enum,
  IntEnum,
  LowerStrEnum,
  type MemberOf,
  MultiValueEnum,
  mixin,
  type NameOf,
  NoAliasEnum,
  OrderedEnum,
  openEnum,
  StrEnum,
  subset,
  UniqueEnum,
  UpperStrEnum,
  type ValueOf,
} from '@pyenum/enum-core';
import { Flag, IntFlag } from '@pyenum/enum-flags';
import { HTTPMethod, HTTPStatus } from '@pyenum/http-status';
import { NamedConstant } from '@pyenum/named-constant';
import { field, NamedTuple } from '@pyenum/named-tuple';
import { expectTypeOf, test } from 'vitest';

const Color = Enum('Color', { RED: 1, GREEN: 2, CRIMSON: aliasOf('RED') });
const Mode = StrEnum('Mode', 'FAST SAFE');
type Mode = MemberOf<typeof Mode>;
type ModeValue = 'fast' | 'safe';
const Perm = Flag('Perm', 'R W X');
const Big = IntFlag('Big', { LOW: 1n, TOP: 9223372036854775808n });
const Point = NamedTuple('Point', [
  ['x', field<number>()],
  ['y', field<number>()],
]);
const Holiday = mixin(Date, Enum).define('Holiday', { NEW_YEAR: [2027, 0, 1] });

test('a member becomes its value', () => {
  expectTypeOf(toPlain(Color.RED)).toEqualTypeOf<1>();
  expectTypeOf(toPlain(Mode('fast' as string))).toEqualTypeOf<ModeValue>();
  expectTypeOf(toPlain(Perm.R.or(Perm.W))).toEqualTypeOf<number>();
  expectTypeOf(toPlain(Big.all)).toEqualTypeOf<bigint>();
  expectTypeOf(toPlain(HTTPStatus.NOT_FOUND)).toEqualTypeOf<404>();
  expectTypeOf(toPlain(HTTPMethod.GET)).toEqualTypeOf<'GET'>();
  expectTypeOf(toPlain(Holiday.NEW_YEAR)).toEqualTypeOf<Date>();
  expectTypeOf<Plain<AnyMember>>().toBeUnknown();
});

test('a view narrows the value, or widens it', () => {
  const text: string = 'fast';
  expectTypeOf(toPlain(subset(Mode, 'FAST')(text))).toEqualTypeOf<'fast'>();
  expectTypeOf(toPlain(openEnum(Mode)(text))).toExtend<string>();
  expectTypeOf<'turbo'>().toExtend<Plain<ReturnType<typeof openEnum<typeof Mode>>['prototype']>>();
});

test("a member's own value is converted too", () => {
  const Preset = Enum('Preset', { ONE: Mode.FAST, MANY: [Mode.SAFE, { at: Point(1, 2) }] });
  expectTypeOf(toPlain(Preset.ONE)).toEqualTypeOf<'fast'>();
  expectTypeOf(toPlain(Preset.MANY)).toEqualTypeOf<['safe', { at: [number, number] }]>();
});

test('containers keep their shape, and may be changed', () => {
  const data = { mode: Mode.FAST, at: Point(1, 2), by: new Map([[Color.RED, [Perm(3)]]]) };
  expectTypeOf(toPlain(data)).toEqualTypeOf<{
    mode: 'fast';
    at: [number, number];
    by: Map<1, number[]>;
  }>();
  expectTypeOf<Plain<readonly Mode[]>>().toEqualTypeOf<ModeValue[]>();
  expectTypeOf<Plain<readonly [Mode, 1?]>>().toEqualTypeOf<[ModeValue, 1?]>();
  expectTypeOf<Plain<[Mode?]>>().toEqualTypeOf<[ModeValue?]>();
  expectTypeOf<Plain<[...Mode[], 1]>>().toEqualTypeOf<[...ModeValue[], 1]>();
  expectTypeOf<Plain<ReadonlySet<Mode>>>().toEqualTypeOf<Set<ModeValue>>();
  expectTypeOf<Plain<Record<string, Mode | null>>>().toEqualTypeOf<
    Record<string, ModeValue | null>
  >();
  expectTypeOf<Plain<{ readonly a?: Mode; run(): void }>>().toEqualTypeOf<{
    a?: ModeValue;
    run: () => void;
  }>();
});

test('a named tuple becomes an array, whatever its size, class and field names', () => {
  const Job = NamedTuple('Job', [
    ['map', field<Mode>()],
    ['value', field<string>()],
  ]);
  const AtLeast = NamedTuple('AtLeast', [['first', field<Mode>()]], { size: 'minimum' });
  const Some = NamedTuple('Some', [['first', field<Mode>()]], { size: 'variable' });
  class Vector extends Point {
    norm() {
      return Math.hypot(this.x, this.y);
    }
  }
  expectTypeOf(toPlain(Job(Mode.FAST, 'a'))).toEqualTypeOf<[ModeValue, string]>();
  expectTypeOf(toPlain(AtLeast(Mode.FAST))).toEqualTypeOf<[ModeValue, ...unknown[]]>();
  expectTypeOf(toPlain(Some())).toEqualTypeOf<[ModeValue?, ...unknown[]]>();
  expectTypeOf(toPlain(NamedTuple('Row', ['a'] as string[])())).toEqualTypeOf<unknown[]>();
  expectTypeOf(toPlain(new Vector(1, 2))).toEqualTypeOf<[number, number]>();
});

test('other values keep their types', () => {
  type Id = string & { readonly brand: 'id' };
  type Kept = Id | 1n | null | undefined | Date | RegExp | Uint8Array | Promise<Mode> | typeof Mode;
  expectTypeOf<Plain<Kept>>().toEqualTypeOf<Kept>();
  expectTypeOf<Plain<unknown>>().toBeUnknown();
  expectTypeOf<Plain<never>>().toBeNever();
  expectTypeOf(toPlain(JSON.parse('1'))).toBeAny();
  expectTypeOf(toPlain(NamedConstant('Db', { MODE: Mode.FAST })(Mode.FAST))).toEqualTypeOf<{
    name: 'MODE';
    value: 'fast';
    doc: string | undefined;
  }>();
});

test('an interface is data, and one with methods may be a class', () => {
  interface Row {
    mode: Mode;
  }
  interface Task extends Row {
    run(): void;
  }
  class Entity {
    protected id = 1;
    mode = Mode.FAST;
  }
  expectTypeOf<Plain<Entity>>().toEqualTypeOf<Entity>();
  expectTypeOf<Plain<Row>>().toEqualTypeOf<{ mode: ModeValue }>();
  expectTypeOf<Plain<Task>['mode']>().toEqualTypeOf<Mode | ModeValue>();
});

test('a class of public fields is taken for data, which its spread is', () => {
  class Order {
    mode = Mode.FAST;
  }
  expectTypeOf(toPlain({ ...new Order() })).toEqualTypeOf<{ mode: 'fast' }>();
  expectTypeOf<Plain<Order>>().toEqualTypeOf<{ mode: 'fast' }>();
});

test('recursive types are followed', () => {
  type Json = string | Mode | Json[] | { [key: string]: Json };
  type PlainJson = string | PlainJson[] | { [key: string]: PlainJson };
  interface Tree {
    mode: Mode;
    children: Tree[];
  }
  type Term = number | [Mode, Term] | [Mode, Term, Term];
  type PlainTerm = number | [ModeValue, PlainTerm] | [ModeValue, PlainTerm, PlainTerm];
  expectTypeOf<Plain<Term>>().toExtend<PlainTerm>();
  expectTypeOf<Plain<Json>>().toExtend<PlainJson>();
  expectTypeOf<Plain<Tree>['children'][0]['children'][0]['mode']>().toEqualTypeOf<ModeValue>();
});

test('ValueOf and NameOf suit every kind', () => {
  type Enumeration = Iterable<AnyMember> & { prototype: AnyMember };
  type Facts<Type extends Enumeration> = [NameOf<Type>, ValueOf<Type>];
  const of = <Type extends Enumeration>(_: Type) => [] as unknown as Facts<Type>;
  expectTypeOf(of(Color)).toEqualTypeOf<['RED' | 'GREEN', 1 | 2]>();
  expectTypeOf(of(Mode)).toEqualTypeOf<['FAST' | 'SAFE', ModeValue]>();
  expectTypeOf(of(IntEnum('E', { A: 0, B: 2 }))).toEqualTypeOf<['A' | 'B', 0 | 2]>();
  expectTypeOf(of(LowerStrEnum('E', 'A B'))).toEqualTypeOf<['A' | 'B', 'a' | 'b']>();
  expectTypeOf(of(UpperStrEnum('E', 'a b'))).toEqualTypeOf<['a' | 'b', 'A' | 'B']>();
  expectTypeOf(of(OrderedEnum('E', { A: 1 }))).toEqualTypeOf<['A', 1]>();
  expectTypeOf(of(UniqueEnum('E', { A: 1 }))).toEqualTypeOf<['A', 1]>();
  expectTypeOf(of(NoAliasEnum('E', { A: 1, B: 1 }))).toEqualTypeOf<['A' | 'B', 1]>();
  expectTypeOf(of(MultiValueEnum('E', { A: ['a', 'b'] }))).toEqualTypeOf<['A', 'a']>();
  expectTypeOf(of(AutoNumberEnum('E', { A: [] }))).toEqualTypeOf<['A', number]>();
  expectTypeOf(of(Perm)).toEqualTypeOf<['R' | 'W' | 'X', number]>();
  expectTypeOf(of(Big)).toEqualTypeOf<['LOW' | 'TOP', bigint]>();
  expectTypeOf(of(Holiday)).toEqualTypeOf<['NEW_YEAR', Date]>();
  expectTypeOf<'GET'>().toExtend<ValueOf<typeof HTTPMethod>>();
  expectTypeOf<'NOT_FOUND'>().toExtend<NameOf<typeof HTTPStatus>>();
  expectTypeOf<404>().toExtend<ValueOf<typeof HTTPStatus>>();
});
