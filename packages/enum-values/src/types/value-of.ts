/**
 * What the functions take: a value enum, a native `enum` or any object of constants. An object enum
 * is iterable, as arrays and maps are, and that is how the compiler tells them apart.
 *
 * @example
 * const count = (type: EnumLike) => valuesOf(type).length;
 */
export type EnumLike = object & { readonly [Symbol.iterator]?: never };

/** What an object may hold that is no member, such as the functions of a native enum's namespace. */
type NonMember =
  undefined | ((...args: never) => unknown) | (abstract new (...args: never) => unknown);

/** Whether a type says nothing of an object's keys, as `object` does. An empty enum's is `{}`. */
type IsOpaque<Type, Key> = Key[] extends symbol[] ? (string extends Type ? false : true) : false;

/** The types of an object's properties. A flag's combinations stand for all of its members. */
type Properties<Type, Key extends keyof Type> = FlagKey extends Key
  ? Type[FlagKey]
  : IsOpaque<Type, Key> extends true
    ? unknown
    : Type[Key];

/** `keyof` is taken once, as the compiler works it out anew each time. */
type Content<Type> = Type extends unknown ? Properties<Type, keyof Type> : never;

/**
 * The type of an enum's values. That of a flag is `number` or `bigint`.
 *
 * @example
 * type Status = ValueOf<typeof Status>; // 'draft' | 'in_review'
 */
export type ValueOf<Type> = Exclude<Content<Type>, NonMember>;

/** The keys of a flag's type that stand for its combinations. No object has such a key. */
export type FlagKey = `~flag${string}`;

/** What makes an enum's type a flag's: any of its `Bits` is a value. */
export type Combinations<Bits> = { readonly [combination: `~flag${string}`]: Bits };

/** Whether a type is a flag's. */
export type IsFlag<Type> = FlagKey extends keyof Type
  ? string extends keyof Type
    ? false
    : true
  : false;

/**
 * The keys of an enum's members. One that is written as a number is a number here. The compiler works
 * out a `keyof` anew each time, so none may stand where it would be met for every key.
 */
export type KeyOf<Type, Key extends keyof Type = keyof Type> = Key extends symbol | FlagKey
  ? never
  : [Type[Key]] extends [NonMember]
    ? never
    : Key;

type Keys<Type> = Type extends unknown
  ? IsOpaque<Type, keyof Type> extends true
    ? string
    : KeyOf<Type>
  : never;

/** It is the last step, and goes key by key, so that the union takes the name of a user's alias. */
type AsText<Key> = Key extends string | number ? `${Key}` : never;

/**
 * The type of an enum's names, aliases included.
 *
 * @example
 * type Name = NameOf<typeof Status>; // 'DRAFT' | 'IN_REVIEW'
 */
export type NameOf<Type> = AsText<Keys<Type>>;

/** A list with a first item, as ORMs and validators demand. */
export type NonEmpty<Item> = [Item, ...Item[]];
