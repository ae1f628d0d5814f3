import { equals } from '@pyenum/builtins';
import { isMember } from '../member/guards.ts';
import { badArgument } from '../messages.ts';
import type { AnyMember } from '../types/member.ts';
import type { Certain, Lone } from './certain-member.ts';

type Branded<Enum> = AnyMember & { readonly '~enum': { readonly enum: Enum } };

/** The names of the enums that a value may be a member of. */
type EnumsOf<Value> = Value extends Branded<infer Enum> ? Enum : never;

/** A member that the value could equal: one of its own enum, or one with its type of value. */
type Comparable<Value> = Value extends null | undefined
  ? never
  : Value extends Branded<infer Enum>
    ? Branded<Enum>
    : Value extends string
      ? AnyMember & { readonly value: string }
      : Value extends number | bigint
        ? AnyMember & { readonly value: number | bigint }
        : AnyMember;

/** Members of two enums can be equal, so only a value of one enum is narrowed by members. */
type Narrows<Value, Given extends readonly unknown[]> = [Lone<EnumsOf<Value>>] extends [never]
  ? never
  : [Given[number]] extends [Certain<Given>]
    ? unknown
    : never;

/**
 * Python's `value in (A, B)`. Given members by their names, it narrows both branches.
 *
 * @example
 * if (isOneOf(status, Status.DRAFT, Status.SENT)) edit(status);
 * else status.name; // 'VOID'
 */
export function isOneOf<
  Value extends AnyMember | null | undefined,
  const Given extends readonly Comparable<Value>[],
>(
  value: Value & Narrows<Value, Given>,
  ...members: Given
): value is (Extract<Value, Given[number]> | Extract<Given[number], Value>) & Narrows<Value, Given>;
/**
 * Python's `value in (A, B)`: a member of an `IntEnum` or a `StrEnum` equals its value too.
 *
 * @example
 * isOneOf(response.status, HTTPStatus.OK, HTTPStatus.CREATED);
 */
export function isOneOf<Value>(value: Value, ...members: readonly Comparable<Value>[]): boolean;
export function isOneOf(value: unknown, ...members: readonly unknown[]): boolean {
  for (const member of members) {
    // A name, a list or a misspelt member would otherwise be false in silence.
    if (!isMember(member)) throw badArgument('isOneOf', 'members after the value', member);
  }
  return members.includes(value) || members.some((member) => equals(member, value));
}
