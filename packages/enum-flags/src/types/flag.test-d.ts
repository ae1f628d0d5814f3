import { type AnyEnum, mixin, property } from '@pyenum/enum-core';
import {
  type AnyFlag,
  aliasOf,
  auto,
  convert,
  EJECT,
  extendEnum,
  Flag,
  IntFlag,
  KEEP,
  type MemberOf,
  mergeEnums,
  showFlagValues,
} from '@pyenum/enum-flags';
import { expectTypeOf, test } from 'vitest';

const Perm = Flag('Perm', { R: 4, W: auto(), X: auto(), RW: aliasOf('R', 'W') });
type Perm = MemberOf<typeof Perm>;
const Mode = IntFlag('Mode', 'R W X');

test('a member is exact, and a combination is not', () => {
  expectTypeOf(Perm.R.name).toEqualTypeOf<'R'>();
  expectTypeOf(Perm.R.value).toEqualTypeOf<4>();
  expectTypeOf(Perm.RW.name).toEqualTypeOf<'RW'>();
  expectTypeOf(Perm.RW.value).toEqualTypeOf<number>();
  expectTypeOf(Perm.R.or(Perm.W)).toEqualTypeOf<Perm>();
  expectTypeOf(Perm.R.not()).toEqualTypeOf<Perm>();
  expectTypeOf(Perm(5).name).toEqualTypeOf<string | null>();
  expectTypeOf(Perm.all.value).toEqualTypeOf<number>();
  expectTypeOf([...Perm(5)].map((bit) => bit.name)).toEqualTypeOf<('R' | 'W' | 'X' | 'RW')[]>();
  expectTypeOf(Flag('Neg', { A: 1, ALL: -1 }).ALL.value).toEqualTypeOf<number>();
  expectTypeOf(Perm.R).toExtend<Perm>();
  expectTypeOf(Perm.R).toExtend<AnyFlag>();
  expectTypeOf(Perm).toExtend<AnyEnum>();
  expectTypeOf(Mode.R).not.toExtend<Perm>();
  expectTypeOf(Mode.R).not.toExtend<number>();
  expectTypeOf(Perm.R.or(Perm.W) === Perm.RW).toEqualTypeOf<boolean>();
  expectTypeOf([...Perm].reduce<Perm>((all, bit) => all.or(bit), Perm.none)).toEqualTypeOf<Perm>();
});

test('operands are of the same flag, or integers for an IntFlag', () => {
  Mode.R.or(8).and(Mode.W).xor(1n).without(2).has(4);
  mixin(Number, Flag)('Mixed', 'A').A.or(1);
  // @ts-expect-error another flag
  Perm.R.or(Mode.R);
  // @ts-expect-error another flag, for an IntFlag too
  Mode.R.has(IntFlag('Other', 'R W X').R);
  // @ts-expect-error a number for a plain flag
  Perm.R.or(2);
  // @ts-expect-error nor in a test
  Perm.R.hasAny(2);
  // @ts-expect-error a second operand
  Perm.R.has(Perm.R, Perm.X);
  expectTypeOf([Perm(4)].filter(Perm.R.has, Perm.R)).toEqualTypeOf<Perm[]>();
  // @ts-expect-error a string
  Mode.R.or('W');
});

test('names, values and options are checked', () => {
  expectTypeOf(Perm.of('R', 'RW')).toEqualTypeOf<Perm>();
  // @ts-expect-error not a name
  Perm.of('Q');
  expectTypeOf(Perm.of(Perm.R, 'W', ['X'], new Set([Perm(4)]))).toEqualTypeOf<Perm>();
  // @ts-expect-error nor in a list
  Perm.of(['R', 'Q']);
  // @ts-expect-error unchecked text is for parse
  Perm.of([] as string[]);
  // @ts-expect-error another flag, though it is iterable
  Perm.of(Mode.R);
  // @ts-expect-error nor in aliasOf
  Flag('Bad', { A: 1, AB: aliasOf('A', 'B') });
  // @ts-expect-error not an integer
  Flag('Bad', { A: '1' });
  // @ts-expect-error not a boundary
  Flag('Bad', 'A', { boundary: 'loose' });
});

test('value is a number or a bigint by the definition', () => {
  const ByOption = Flag('ByOption', { A: 1, B: auto() }, { bigint: true });
  const ByValue = Flag('ByValue', { A: 1, B: 2n, C: auto() });
  expectTypeOf(ByOption.A.value).toEqualTypeOf<bigint>();
  expectTypeOf(ByOption(3).value).toEqualTypeOf<bigint>();
  expectTypeOf(ByValue.toObject()).toEqualTypeOf<{ A: bigint; B: 2n; C: bigint }>();
  expectTypeOf(showFlagValues(ByValue.all)).toEqualTypeOf<bigint[]>();
  expectTypeOf(showFlagValues(Perm.all)).toEqualTypeOf<number[]>();
  expectTypeOf(extendEnum(Perm, 'WIDE', 64n).value).toEqualTypeOf<number>();
  expectTypeOf(extendEnum(Perm, { WIDE: 64n }).all.value).toEqualTypeOf<number>();
});

test('under EJECT a result may be an integer', () => {
  const Loose = IntFlag('Loose', 'A B', { boundary: EJECT });
  type Loose = MemberOf<typeof Loose>;
  expectTypeOf(Loose(8)).toEqualTypeOf<Loose | number>();
  expectTypeOf(Loose.parse('8')).toEqualTypeOf<Loose | number>();
  expectTypeOf(Loose.A.or(8)).toEqualTypeOf<Loose | number>();
  expectTypeOf(Loose.A.not()).toEqualTypeOf<Loose | number>();
  expectTypeOf(Loose.A.or(Loose.B)).toEqualTypeOf<Loose>();
  expectTypeOf(Flag('Wide', 'A', { boundary: 'eject', bigint: true })(2))
    .extract<bigint>()
    .toBeBigInt();
  expectTypeOf(Flag('Kept', 'A', { boundary: KEEP })(2).value).toEqualTypeOf<number>();
});

test('a combination has the methods but not the fields', () => {
  class Labelled extends Flag {
    label: string;
    constructor(_value: number, label: string) {
      super();
      this.label = label;
    }
    isAllOf(other: AnyFlag) {
      return this.has(other) && this.without(other).isEmpty;
    }
  }
  const Style = Labelled.define('Style', {
    BOLD: [1, 'Bold'],
    THIN: [auto(), 'Thin'],
    BOTH: aliasOf('BOLD', 'THIN'),
    count: property(() => 2),
  });
  const both = Style.BOLD.or(Style.THIN);
  expectTypeOf(Style.BOLD.label).toEqualTypeOf<string>();
  expectTypeOf([...both].map((style) => style.label)).toEqualTypeOf<string[]>();
  expectTypeOf([...Style].map((style) => style.label)).toEqualTypeOf<string[]>();
  expectTypeOf(both.isAllOf(Style.BOLD)).toEqualTypeOf<boolean>();
  expectTypeOf(both.count).toEqualTypeOf<number>();
  // @ts-expect-error no constructor ran
  both.label;
  // @ts-expect-error nor for a named combination
  Style.BOTH.label;
  // @ts-expect-error operands are still checked
  Style.BOLD.or(Perm.R);
  const Init = Flag('Init', { A: 'a' }, { init: 'label' });
  expectTypeOf(Init.A.label).toEqualTypeOf<'a'>();
  // @ts-expect-error init did not run either
  Init(1).label;
});

test('match needs a fallback', () => {
  expectTypeOf(
    Perm(5).match({ R: (r) => r.size, 'R|X': () => 2 }, () => 0),
  ).toEqualTypeOf<number>();
  // @ts-expect-error a combination has no arm
  Perm(5).match({ R: () => 1, W: () => 2, X: () => 3, RW: () => 4 });
  // @ts-expect-error a misspelt arm
  Perm(5).match({ Q: () => 1 }, () => 0);
});

test('extending, merging and converting give flags', () => {
  const Wide = extendEnum(Perm, { D: auto() });
  expectTypeOf(Perm.R.or(Wide.D)).toEqualTypeOf<Perm>();
  expectTypeOf(Perm(1)).toExtend<MemberOf<typeof Wide>>();
  expectTypeOf(Wide.of('D', 'R').has(Perm.R)).toEqualTypeOf<boolean>();
  expectTypeOf(mergeEnums('More', Perm, { D: 64 }).D.not().value).toEqualTypeOf<number>();
  expectTypeOf(
    convert('Bits', { A: 1, B: 2 }, { base: IntFlag }).A.or(2).value,
  ).toEqualTypeOf<number>();
  expectTypeOf(convert('Bits', { A: 1 }, { base: Flag, boundary: EJECT })(2))
    .extract<number>()
    .toBeNumber();
});
