import type { Bits } from '../table/table.ts';
import type { IsWide, Read } from './arithmetic.ts';
import type { BareNames, NamesIn, Pairs, Step } from './bare-names.ts';
import type { Combinations, EnumLike, FlagKey, IsFlag } from './value-of.ts';

/** What an enum is defined from: bare names, or an object whose every key has a written `Value`. */
export type Source<From, Value> = BareNames | (EnumLike & Record<keyof From, Value>);

/** Some members of an object. As it is mapped from that object, the editor finds their declarations. */
export type Members<From, Key extends keyof From> = { readonly [Name in Key]: From[Name] } & {};

/**
 * The members of an object with written values. As the keys are passed to it, the mapped type leaves
 * out a native enum's reverse mappings.
 */
export type Written<From> =
  IsFlag<From> extends true
    ? Members<From, Exclude<keyof From, FlagKey>>
    : Members<From, keyof From>;

/** The members that bare names are counted into. */
export type Counted<Names, First, By extends Step> = {
  readonly [Pair in Pairs<Names, First, By> as Pair[0]]: Pair[1];
} & {};

/** The options of every value enum. */
export interface Options<Type> {
  /** What people are shown for a member, in place of its name in title case. */
  readonly labels?: NoInfer<{ readonly [Name in keyof Type]?: string }> | undefined;
}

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

/** An object's members, with bigints for values. */
export type AsBigints<Type> = { readonly [Name in keyof Type]: AsBigint<Type[Name]> } & {};

/**
 * The type that `intFlag` gives, for where it must be written out.
 *
 * @example
 * export const Perm: IntFlagType<'READ WRITE'> = intFlag('Perm', 'READ WRITE');
 */
export type IntFlagType<From, IsBigint extends boolean = false> = From extends BareNames
  ? IsBigint extends true
    ? Counted<From, 1n, 'bit'> & Combinations<bigint>
    : Counted<From, 1, 'bit'> & Combinations<number>
  : (From[keyof From] & bigint extends never ? IsBigint : true) extends infer Big
    ? Big extends true
      ? AsBigints<Written<From>> & Combinations<bigint>
      : Written<From> & Combinations<number>
    : never;
