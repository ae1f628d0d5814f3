import type { Bits } from '../table/table.ts';
import type { Double, Highest, IsWide, Next, Read, SingleBits } from './arithmetic.ts';
import type { BareNames } from './bare-names.ts';
import type { AsBigints, Counted, Members, StrEnumType, Written } from './definition.ts';
import type { Combinations, IsFlag, KeyOf, ValueOf } from './value-of.ts';

/** The keys that some names stand for. */
type KeysFor<Type, Name, Key extends keyof Type = KeyOf<Type>> = Key extends string | number
  ? `${Key}` extends Name
    ? Key
    : never
  : never;

/** `Union` if it is one type, else `never`. */
type Only<Union, All = Union> = Union extends unknown
  ? [All] extends [Union]
    ? Union
    : never
  : never;

/** The names that a list is sure to have: each item that is always there, and can be only one name. */
type SureNames<Names extends readonly unknown[]> = {
  [Index in keyof Names]: Index extends `${number}`
    ? IsWide<Names[Index]> extends true
      ? never
      : Only<Names[Index]>
    : never;
}[keyof Names & `${number}`];

/** What members share with their aliases: the value, or in a flag its bits. If that is not known, the key. */
type Parts<Type, Key extends keyof Type> = Key extends unknown
  ? IsWide<Type[Key]> extends true
    ? [Key]
    : Exclude<Type[Key], undefined> extends infer Value
      ? Value extends object
        ? [Key]
        : IsFlag<Type> extends true
          ? SingleBits<Value>
          : Value
      : never
  : never;

/** The keys of the members that have no part but those of the named ones. */
type Within<
  Type,
  Name,
  Given = Parts<Type, KeysFor<Type, Name>>,
  Key extends keyof Type = KeyOf<Type>,
> = Key extends unknown ? ([Parts<Type, Key>] extends [Given] ? Key : never) : never;

/** The keys of the members that share no part with the named ones. A zero shares itself. */
type Outside<
  Type,
  Name,
  Named extends keyof Type = KeysFor<Type, Name>,
  Given = Parts<Type, Named>,
  Key extends keyof Type = KeyOf<Type>,
> = Key extends Named
  ? never
  : [Extract<Parts<Type, Key>, Given>] extends [never]
    ? [Parts<Type, Key>] extends [never]
      ? true extends HasZero<Type, Named>
        ? never
        : Key
      : Key
    : never;

type HasZero<Type, Key extends keyof Type> = Key extends unknown
  ? [Parts<Type, Key>] extends [never]
    ? true
    : never
  : never;

/** One object type from several. The editor still finds each member's declaration. */
type Merged<Types> = { readonly [Name in keyof Types]: Types[Name] } & {};

/** `New` as a flag, if `Type` is one. */
type Like<Type, New> = IsFlag<Type> extends true ? New & Combinations<ValueOf<Type>> : New;

/** The members with `Sure` keys, and as optional ones the rest of those with `Possible` keys. */
type Kept<Type, Sure, Possible> = Like<
  Type,
  [Possible] extends [Sure]
    ? Members<Type, Sure & keyof Type>
    : Merged<Members<Type, Sure & keyof Type> & Partial<Members<Type, Possible & keyof Type>>>
>;

// Each exported type below waits until both of its arguments are known. Generic code's declarations
// then have its name, where they would have all that is inside it.

type Subset<Type, Names extends readonly string[]> = Type extends unknown
  ? string extends keyof Type
    ? Type
    : Kept<Type, Within<Type, SureNames<Names>>, Within<Type, Names[number]>>
  : never;

/**
 * The type that `subset` gives, for where it must be written out.
 *
 * @example
 * export const Open: SubsetType<typeof Status, ['DRAFT']> = subset(Status, 'DRAFT');
 */
export type SubsetType<Type, Names extends readonly string[]> = [Type, Names[number]] extends [
  object,
  unknown,
]
  ? Subset<Type, Names>
  : never;

type Except<Type, Names extends readonly string[]> = Type extends unknown
  ? string extends keyof Type
    ? Type
    : Kept<Type, Outside<Type, Names[number]>, Outside<Type, SureNames<Names>>>
  : never;

/**
 * The type that `except` gives, for where it must be written out.
 *
 * @example
 * export const Open: ExceptType<typeof Status, ['SENT']> = except(Status, 'SENT');
 */
export type ExceptType<Type, Names extends readonly string[]> = [Type, Names[number]] extends [
  object,
  unknown,
]
  ? Except<Type, Names>
  : never;

/** What an enum can be extended with: more of what it has, or anything if it has none or a mixture. */
export type MoreOf<Type, Value = ValueOf<Type>> = [Value] extends [never]
  ? unknown
  : [Value] extends [string]
    ? string
    : IsFlag<Type> extends true
      ? Value | number
      : [Value] extends [Bits]
        ? Bits
        : unknown;

type Literal<Type, Key extends keyof Type = KeyOf<Type>> = Key extends unknown ? Type[Key] : never;

/** The bit above all that a flag has. */
type NextBit<Type, Used = SingleBits<Literal<Type>>> = [Used] extends [never]
  ? Read<'1', ValueOf<Type>>
  : Double<Highest<Used>>;

/** The members that a source adds to an enum. */
type Added<Type, From, Value = ValueOf<Type>> = From extends BareNames
  ? IsFlag<Type> extends true
    ? Counted<From, NextBit<Type>, 'bit'>
    : [Value] extends [string]
      ? StrEnumType<From>
      : Counted<From, Next<Highest<Value>>, 'count'>
  : [IsFlag<Type>, Value] extends [true, bigint]
    ? AsBigints<Written<From>>
    : Written<From>;

type Extended<Type, From> = Type extends unknown
  ? Like<Type, Merged<Members<Type, KeyOf<Type>> & Added<Type, From>>>
  : never;

/**
 * The type that `extend` gives, for where it must be written out.
 *
 * @example
 * export const Newer: ExtendedType<typeof Status, 'PAUSED'> = extend(Status, 'PAUSED');
 */
export type ExtendedType<Type, From> = [Type, From] extends [object, unknown]
  ? Extended<Type, From>
  : never;
