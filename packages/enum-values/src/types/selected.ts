// The types of `subset` and `except`.
import type { Bits } from '../table/table.ts';
import type { IsWide, Read, SingleBits } from './arithmetic.ts';
import type { Members } from './definition.ts';
import type { Untagged } from './distinct.ts';
import type { IsTrueFlag, Like, Merged, Only } from './readings.ts';
import type { KeyOf } from './value-of.ts';

/** The keys that some names stand for. */
type KeysFor<Type, Name, Key extends keyof Type = KeyOf<Type>> = Key extends string | number
  ? `${Key}` extends Name
    ? Key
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

/**
 * What a member shares with its aliases: its value, or in a flag its bits or its being zero. Where
 * the value is not known, the key stands in.
 */
type Parts<Value, Key, AsFlag> = Value extends object
  ? '~flag' extends keyof Value
    ? Parts<Untagged<Value>, Key, AsFlag>
    : [Key]
  : IsWide<Value> extends true
    ? [Key]
    : AsFlag extends true
      ? Value extends 0 | 0n
        ? 'zero'
        : SingleBits<Value>
      : Exclude<Value, undefined>;

/** A part as a bare literal. A native enum's member is assignable to that, but not the other way. */
type Bare<Part> = Part extends string
  ? `${Part}`
  : Part extends Bits
    ? Read<`${Part}`, Part>
    : Part;

/** All the parts that some members may have. */
type AnyParts<Type, Key extends keyof Type, AsFlag> = Key extends unknown
  ? Bare<Parts<Type[Key], Key, AsFlag>>
  : never;

/** The parts that some members are sure to have. */
type SureParts<Type, Key extends keyof Type, AsFlag> = Key extends unknown
  ? Bare<Parts<Only<Exclude<Type[Key], undefined>>, Key, AsFlag>>
  : never;

/** Which function selects. */
type Rule = 'subset' | 'except';

/**
 * Whether a member goes with the named ones, which have the `Given` parts. For `subset` it must have
 * no other part, and a flag's zero has none. For `except` one shared part is enough. There is an
 * answer for each value that the member may have.
 */
type GoesWith<Value, Key, Given, By extends Rule, AsFlag> = Value extends undefined
  ? never
  : By extends 'subset'
    ? Parts<Value, Key, AsFlag> extends Given | (AsFlag extends true ? 'zero' : never)
      ? true
      : false
    : Extract<Parts<Value, Key, AsFlag>, Given> extends never
      ? false
      : true;

/** The keys of the members that are `sure` to go with the `Named` ones, and those for which it is `possible`. */
type Going<
  Type,
  Named,
  Given,
  By extends Rule,
  AsFlag,
  Key extends keyof Type = KeyOf<Type>,
> = Key extends Named
  ? { sure: Key; possible: Key }
  : true extends GoesWith<Type[Key], Key, Given, By, AsFlag>
    ? {
        sure: false extends GoesWith<Type[Key], Key, Given, By, AsFlag> ? never : Key;
        possible: Key;
      }
    : never;

/** The members with `Sure` keys, and as optional ones the rest of those with `Maybe` keys. */
type Kept<Type, Sure, Maybe> = [Maybe] extends [Sure]
  ? Members<Type, Sure & keyof Type>
  : Merged<Members<Type, Sure & keyof Type> & Partial<Members<Type, Maybe & keyof Type>>>;

/** The members that a rule leaves, once it is settled whether the enum is a flag. */
type Left<
  Type,
  Names extends readonly string[],
  By extends Rule,
  AsFlag,
  SureKey extends keyof Type = KeysFor<Type, SureNames<Names>>,
  AnyKey extends keyof Type = KeysFor<Type, Names[number]>,
  Sure = Going<Type, SureKey, SureParts<Type, SureKey, AsFlag>, By, AsFlag>['sure'],
  Maybe = Going<Type, AnyKey, AnyParts<Type, AnyKey, AsFlag>, By, AsFlag>['possible'],
> = By extends 'subset'
  ? Kept<Type, Sure, Maybe>
  : Kept<Type, Exclude<KeyOf<Type>, Maybe>, Exclude<KeyOf<Type>, Sure>>;

type Selected<Type, Names extends readonly string[], By extends Rule> = Type extends unknown
  ? string extends keyof Type
    ? Type
    : IsTrueFlag<Type> extends infer AsFlag
      ? AsFlag extends unknown
        ? Like<Type, Left<Type, Names, By, AsFlag>, AsFlag>
        : never
      : never
  : never;

// Each exported type below waits until both of its arguments are known. Generic code's declarations
// then have its name, where they would have all that is inside it.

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
  ? Selected<Type, Names, 'subset'>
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
  ? Selected<Type, Names, 'except'>
  : never;
