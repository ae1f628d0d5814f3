// The types of `extend`.
import type { Bits } from '../table/table.ts';
import type { Double, Highest, Next, Read, SingleBits, Widen } from './arithmetic.ts';
import type { BareNames } from './bare-names.ts';
import type { Counted, InFlag, Members, StrEnumType, Written } from './definition.ts';
import type { Untagged } from './distinct.ts';
import type { IsTrueFlag, Like, Merged, Only } from './readings.ts';
import type { EnumLike, IsFlag, KeyOf, ValueOf } from './value-of.ts';

/** What an enum can be extended with: more of what it has, or anything if it has none or a mixture. */
type MoreOf<Type, Value = ValueOf<Type>> = [Value] extends [never]
  ? unknown
  : [Value] extends [string]
    ? string
    : IsFlag<Type> extends true
      ? Value | number
      : [Value] extends [Bits]
        ? Bits
        : unknown;

/** The source of `extend`. Where any value will do, only `EnumLike` keeps out a `Map` or a number. */
export type MoreSource<Type, From> = BareNames | (EnumLike & Record<keyof From, MoreOf<Type>>);

/** The members' values. One that may be either of two, or absent, is wide, since the count depends on it. */
type Known<Type, Key extends keyof Type = KeyOf<Type>> = Key extends unknown
  ? Type[Key] extends Only<Type[Key]>
    ? Untagged<Type[Key]>
    : Widen<Type[Key]>
  : never;

/** The bit above all that a flag has. */
type NextBit<Type, Used = SingleBits<Known<Type>>> = [Used] extends [never]
  ? Read<'1', ValueOf<Type>>
  : Double<Highest<Used>>;

/** The members that a source adds to an enum. */
type Added<Type, From, AsFlag> = AsFlag extends true
  ? InFlag<
      From extends BareNames ? Counted<From, NextBit<Type>, 'bit'> : Written<From>,
      ValueOf<Type>
    >
  : From extends BareNames
    ? [ValueOf<Type>] extends [string]
      ? StrEnumType<From>
      : Counted<From, Next<Highest<Known<Type>>>, 'count'>
    : Written<From>;

type Extended<Type, From> = Type extends unknown
  ? IsTrueFlag<Type> extends infer AsFlag
    ? AsFlag extends unknown
      ? Like<Type, Merged<Members<Type, KeyOf<Type>> & Added<Type, From, AsFlag>>, AsFlag>
      : never
    : never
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
