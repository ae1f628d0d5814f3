import type { KeepsAlias } from './keeps-alias.ts';
import type {
  ArmResult,
  Closed,
  EveryArm,
  KnownArms,
  Named,
  SomeArms,
  Unbranded,
  Unmatched,
} from './match.ts';

/**
 * A member of any enum.
 *
 * @example
 * const describe = (member: AnyMember) => `${member.name} is ${member.value}`;
 */
export interface AnyMember {
  /** The name that defined it. Only a combination of flags can lack one. */
  readonly name: string | null;
  /** Its value. */
  readonly value: unknown;
  /** Python's `==`. A member equals itself, and in an `IntEnum` or a `StrEnum` its value too. */
  equals(other: unknown): boolean;
  /** Calls the arm that has this member's name, or else the fallback. */
  match<Self extends Unbranded, Result>(
    // With the `this` type here, each member of a union would have a `match` of its own to check.
    this: Self,
    arms: Readonly<Record<string, (member: Self) => Result>>,
    fallback: (member: Self) => Result,
  ): Result;
  /**
   * Calls the arm that has this member's name, or else the fallback.
   *
   * @example
   * color.match({ RED: () => 'stop' }, (other) => `go on ${other.name}`);
   */
  match<Self extends Named, Arms, Other, Wanted = unknown>(
    this: Self & KnownArms<Self, Arms>,
    arms: Arms & SomeArms<Self, NoInfer<Wanted>>,
    fallback: (member: Unmatched<Self, keyof Arms>) => Other & NoInfer<Wanted>,
  ): (ArmResult<Arms[keyof Arms]> | NoInfer<Other>) & Wanted;
  /**
   * Calls the arm that has this member's name. Every name needs an arm.
   *
   * @example
   * color.match({ RED: () => 'stop', GREEN: () => 'go' });
   */
  match<Self extends Named, Arms, Wanted = unknown>(
    this: Self & Closed<Self> & KnownArms<Self, Arms>,
    arms: Arms & EveryArm<Self, NoInfer<Wanted>>,
  ): ArmResult<Arms[keyof Arms]> & Wanted;
  /** Python's `repr`, such as `<Color.RED: 1>`. Override it in a base class. */
  repr(): string;
  /** Python's `str`, such as `Color.RED`. Override it in a base class. */
  toString(): string;
  /** Its value as JSON data, with a bigint as decimal text. */
  toJSON(): unknown;
}

/**
 * A member as the methods of a base class see it.
 *
 * @example
 * const double = (member: ValuedMember<number>) => member.value * 2;
 */
export interface ValuedMember<Value = unknown> extends AnyMember {
  /** The name that defined it. */
  readonly name: string;
  /** Its value. */
  readonly value: Value;
}

/**
 * Which enum a member is of. It exists only for the compiler. `names` is a method so that a member
 * from before an extension is still one after it.
 *
 * @example
 * type OfColor = { '~enum': Identity<'Color', 'RED' | 'GREEN'> };
 */
export interface Identity<Enum, Names> {
  readonly enum: Enum;
  names(name: Names): void;
}

/**
 * One member: the name of its enum, its own name, its value, and all the names in its enum.
 *
 * @example
 * const red: Member<'Color', 'RED', 1, 'RED' | 'GREEN'> = Color.RED;
 */
export interface Member<Enum, Name extends string, Value, Names> extends AnyMember {
  /** The name that defined it, which for an alias is not the alias's own. */
  readonly name: Name;
  /** Its value. */
  readonly value: Value;
  /** Only for the compiler. */
  readonly '~enum': Identity<Enum, Names>;
}

/**
 * Any member of an enum. Give it the enum's name, and errors and tooltips call it that.
 *
 * @example
 * type Color = MemberOf<typeof Color>;
 */
export type MemberOf<Type extends { readonly prototype: unknown }> = Type['prototype'] &
  KeepsAlias<Type['prototype']>;

/**
 * What a member of an `OrderedEnum` has.
 *
 * @example
 * const sorted = [...Grade].sort((a, b) => a.compare(b));
 */
export interface OrderedMember extends ValuedMember {
  /** -1, 0 or 1, as this member's value is less than, equal to or more than the other's. */
  compare(this: Unbranded, other: AnyMember): number;
  /** -1, 0 or 1, as this member's value is less than, equal to or more than the other's. */
  compare<Enum>(this: { '~enum': Enum }, other: { '~enum': NoInfer<Enum> }): number;
}

/**
 * What a member of a `MultiValueEnum` has.
 *
 * @example
 * Answer.YES.values; // ['yes', 'y']
 */
export interface MultiValueMember extends ValuedMember {
  /** Every value that finds this member. */
  readonly values: readonly unknown[];
}
