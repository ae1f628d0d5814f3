// While its enum is generic, `MemberOf<E>` must do all that `E['prototype']` does.
import { expectTypeOf, test } from 'vitest';
import {
  type AnyEnum,
  type AnyMember,
  Enum,
  type EnumType,
  type MemberOf,
  StrEnum,
} from '../index.ts';

const Color = Enum('Color', { RED: 1, GREEN: 2 });
type Color = MemberOf<typeof Color>;

test('generic code makes members and reads them', () => {
  const all = <E extends AnyEnum>(type: E): MemberOf<E>[] => [...type];
  const find = <E extends { prototype: unknown; (value: 1): unknown }>(type: E): MemberOf<E> =>
    type(1);
  const read = <E extends AnyEnum>(member: MemberOf<E>): MemberOf<E>['value'] => member.value;
  const to = <E extends AnyEnum>(member: MemberOf<E>): E['prototype'] => member;
  const from = <E extends AnyEnum>(member: E['prototype']): MemberOf<E> => member;
  expectTypeOf(all(Color)).toEqualTypeOf<Color[]>();
  expectTypeOf(find(Color)).toEqualTypeOf<Color>();
  expectTypeOf(read<typeof Color>(Color.RED)).toEqualTypeOf<1 | 2>();
  expectTypeOf(to<typeof Color>(from<typeof Color>(Color.RED))).toEqualTypeOf<Color>();
});

test('generic code is still checked', () => {
  // @ts-expect-error a number is no member
  const make = <E extends AnyEnum>(): MemberOf<E> => 1;
  // @ts-expect-error not every member has it
  const read = <E extends AnyEnum>(member: MemberOf<E>) => member.label;
  void [make, read];
});

test('it is the prototype, whatever that is', () => {
  expectTypeOf<MemberOf<AnyEnum>>().toEqualTypeOf<AnyMember>();
  expectTypeOf<MemberOf<{ prototype: unknown }>>().toBeUnknown();
  expectTypeOf<MemberOf<{ prototype: 1 | null }>>().toEqualTypeOf<1 | null>();
});

test('an enum with a generic name has exact members', () => {
  const define = <const Name extends string>(name: Name) => {
    const Pair = Enum(name, { A: 1, B: 2 });
    return Pair(1).match({ A: (a) => a.value, B: (b) => b.value });
  };
  expectTypeOf(define('Pair')).toEqualTypeOf<1 | 2>();
});

test('a written type is the inferred one', () => {
  const Mode = StrEnum('Mode', { A: ['a', 1] }, { init: 'value rank' });
  type Body = { readonly A: readonly ['a', 1] };
  expectTypeOf(Mode).toEqualTypeOf<
    EnumType<'Mode', Body, typeof StrEnum, { readonly init: 'value rank' }>
  >();
});

test('enums that print alike are still told apart', () => {
  const Other = Enum('Color', { RED: 1, BLUE: 3 }, { init: 'value' });
  expectTypeOf(Other.RED).not.toExtend<Color>();
  const Fielded = Enum('Color', { RED: [1, 'a'], GREEN: [2, 'b'] }, { init: 'value code' });
  const Twin = Enum('Color', { RED: [1, 'z'], GREEN: [2, 'b'] }, { init: 'value code' });
  expectTypeOf(Twin.RED).not.toExtend<typeof Fielded.RED>();
  expectTypeOf(Twin).not.toExtend<typeof Fielded>();
});
