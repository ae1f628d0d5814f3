// What `subset`, `except` and `extend` can know of the enum that they are given.
import type { IsSame } from './definition.ts';
import type { Combinations, IsFlag, ValueOf } from './value-of.ts';

/** `Union` if it is one type, else `never`. */
export type Only<Union, All = Union> = Union extends unknown
  ? All[] extends Union[]
    ? Union
    : never
  : never;

/** Whether a type is one object, and no intersection. */
type IsFlat<Type> = IsSame<Type, { [Name in keyof Type]: Type[Name] }>;

/** The type that `Readonly` was applied to, as by `Object.freeze`. */
type Unfrozen<Type> = Type extends Readonly<infer Inner> ? Inner : Type;

/**
 * Whether an object is a flag at run time. A flag's type is an intersection. The copy `{ ...Perm }` is
 * no flag, and its type has the same keys in one object. If that object is read-only, it may be a
 * frozen copy or a type mapped from the flag itself, so the answer is `boolean`.
 */
export type IsTrueFlag<Type> =
  IsFlag<Type> extends true
    ? false extends IsFlat<Type> | IsFlat<Unfrozen<Type>>
      ? true
      : IsSame<Type, Readonly<Type>> extends true
        ? boolean
        : false
    : false;

/** `New`, as a flag like `Type` if `AsFlag` is true. */
export type Like<Type, New, AsFlag> = AsFlag extends true ? New & Combinations<ValueOf<Type>> : New;

/** One object type from several. The editor still finds each member's declaration. */
export type Merged<Types> = { readonly [Name in keyof Types]: Types[Name] } & {};
