import type { Bits } from '../table/table.ts';
import type { IsWide, Read } from './arithmetic.ts';
import type { BareNames, NamesIn, Pairs, Step } from './bare-names.ts';
import type { OfFlag, TagOf, Untagged } from './distinct.ts';
import type { Combinations, FlagKey } from './value-of.ts';

/** What an enum is defined from: bare names, or an object whose every key has a written `Value`. */
export type Source<From, Value> = BareNames | Record<keyof From, Value>;

/** Some members of an object. As it is mapped from that object, the editor finds their declarations. */
export type Members<From, Key extends keyof From> = { readonly [Name in Key]: From[Name] } & {};

/** Whether two types are the same in every respect, `readonly` included. */
export type IsSame<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/**
 * The members of an object with written values. Emitted declarations keep doc comments and the order
 * of members only where they print the source's own type, so this is that type if nothing must change.
 * Otherwise it is `Readonly` and `Pick` of it, which every file can name. That is for a mutable object,
 * a flag, a native enum with reverse mappings, and an interface, which would not pass for a `Record`.
 */
export type Written<From, Key extends keyof From = keyof From> = FlagKey extends Key
  ? Readonly<Pick<From, Exclude<Key, FlagKey>>>
  : From extends { [key: symbol]: unknown }
    ? IsSame<From, Members<From, Key>> extends true
      ? From
      : Frozen<From, Key>
    : Frozen<From, Key>;

/** An iterable is no source. Only `Parameters<typeof intEnum>` asks for one, which must add no labels. */
type Frozen<From, Key extends keyof From> = typeof Symbol.iterator extends Key
  ? never
  : Readonly<Pick<From, Key>>;

/** The members that bare names are counted into. */
export type Counted<Names, First, By extends Step> = {
  readonly [Pair in Pairs<Names, First, By> as Pair[0]]: Pair[1];
} & {};

/**
 * The type that `strEnum` gives, for where it must be written out.
 *
 * @example
 * export const Status: StrEnumType<'DRAFT SENT'> = strEnum('Status', 'DRAFT SENT');
 */
export type StrEnumType<From> = From extends BareNames
  ? { readonly [Name in NamesIn<From>]: string extends Name ? string : Lowercase<Name> }
  : Written<From>;

/**
 * The type that `intEnum` gives, for where it must be written out.
 *
 * @example
 * export const Step: IntEnumType<'ONE TWO', 0> = intEnum('Step', 'ONE TWO', { start: 0 });
 */
export type IntEnumType<From, Start extends Bits = 1> = From extends BareNames
  ? Counted<From, Start, 'count'>
  : Written<From>;

/** A written value as a bigint flag holds it. */
type AsBigint<Value> = Value extends number
  ? IsWide<Value> extends true
    ? bigint
    : Read<`${Value}`, bigint>
  : Value;

/** A written value as it is in a flag whose values are `All`. */
type AsBit<Value, All> = [All] extends [bigint]
  ? AsBigint<Untagged<Value>> & TagOf<All>
  : Untagged<Value> & TagOf<All>;

/**
 * The members of a flag that is `distinct`, or that makes bigints of written numbers. It is exported
 * so that emitted declarations can name it, which keeps the members' doc comments.
 *
 * @example
 * type Wide = FlagMembers<{ READ: 1 }, bigint>; // { readonly READ: 1n }
 */
export type FlagMembers<Type, All> = { readonly [Name in keyof Type]: AsBit<Type[Name], All> };

/** The members of `Type` in a flag whose values are `All`. They are mapped only if they must change. */
export type InFlag<Type, All> = '~flag' extends keyof All
  ? FlagMembers<Type, All>
  : All extends number
    ? Type
    : Type[keyof Type] extends bigint
      ? Type
      : FlagMembers<Type, All>;

/** Whether written values make a flag of bigints. It is `boolean` if that is known only at run time. */
type HasBigint<From> = From[keyof From] & bigint extends never
  ? false
  : true extends { [Name in keyof From]: From[Name] extends bigint ? true : never }[keyof From]
    ? true
    : boolean;

/** The flag of a source, whose values are `All`. */
type FlagOf<From, All> = From extends BareNames
  ? '~flag' extends keyof All
    ? FlagMembers<Counted<From, Read<'1', All>, 'bit'>, All> & Combinations<All>
    : Counted<From, Read<'1', All>, 'bit'> & Combinations<All>
  : InFlag<Written<From>, All> & Combinations<All>;

/** One flag for each width that it may have. */
type Flags<From, IsBigint, Name> = IsBigint extends unknown
  ? FlagOf<
      From,
      (IsBigint extends true ? bigint : number) & ([Name] extends [never] ? unknown : OfFlag<Name>)
    >
  : never;

/**
 * The type that `intFlag` gives, for where it must be written out. `Name` is the name of a flag
 * that is `distinct`.
 *
 * @example
 * export const Perm: IntFlagType<'READ WRITE'> = intFlag('Perm', 'READ WRITE');
 * export const Mode: IntFlagType<'R W', false, 'Mode'> = intFlag('Mode', 'R W', { distinct: true });
 */
export type IntFlagType<
  From,
  IsBigint extends boolean = false,
  Name extends string = never,
> = From extends BareNames
  ? Flags<From, IsBigint, Name>
  : Flags<From, IsBigint extends true ? true : HasBigint<From>, Name>;
