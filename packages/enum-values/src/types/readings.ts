// What `subset`, `except` and `extend` can know of the enum that they are given.
import type { Bits } from '../table/table.ts';
import type { IsWide, Read, Widen } from './arithmetic.ts';
import type { IsSame } from './definition.ts';
import type { Untagged } from './distinct.ts';
import type { Combinations, IsFlag, ValueOf } from './value-of.ts';

/** `Union` if it is one type, else `never`. */
export type Only<Union, All = Union> = Union extends unknown
  ? [All] extends [Union]
    ? Union
    : never
  : never;

/** A value as a bare literal, so that a native enum's member equals the text or number that it is. */
type Bare<Value> = Value extends string
  ? `${Value}`
  : Value extends Bits
    ? IsWide<Value> extends true
      ? Widen<Value>
      : Read<`${Value}`, Value>
    : Value;

/** The values that a member may have. */
export type Possible<Value> = Bare<Untagged<Exclude<Value, undefined>>>;

/**
 * Whether an object is a flag at run time. A flag's type is an intersection. The copy `{ ...Perm }` is
 * no flag, and its type has the same keys in one object. If that object is read-only, it may be a
 * frozen copy or a `Readonly<typeof Perm>`, so the answer is `boolean`.
 */
export type IsTrueFlag<Type> =
  IsFlag<Type> extends true
    ? IsSame<Type, { [Name in keyof Type]: Type[Name] }> extends true
      ? IsSame<Type, Readonly<Type>> extends true
        ? boolean
        : false
      : true
    : false;

/** `New`, as a flag like `Type` if `AsFlag` is true. */
export type Like<Type, New, AsFlag> = AsFlag extends true ? New & Combinations<ValueOf<Type>> : New;

/** One object type from several. The editor still finds each member's declaration. */
export type Merged<Types> = { readonly [Name in keyof Types]: Types[Name] } & {};

/** Some members of an object. As it is mapped from that object, the editor finds their declarations. */
export type Members<From, Key extends keyof From> = { readonly [Name in Key]: From[Name] } & {};
