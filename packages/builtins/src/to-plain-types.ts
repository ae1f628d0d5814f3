type Callable = (...args: never) => unknown;

/** What the members of every kind have. This package is below the one that declares them. */
interface MemberShape<Value = unknown> {
  readonly name: string | null;
  readonly value: Value;
  readonly match: Callable;
  readonly repr: Callable;
  readonly toJSON: Callable;
}

/** An array or a named tuple, whose fields may hide any method of an array. */
interface Sequence {
  readonly [index: number]: unknown;
  readonly length: number;
  readonly [Symbol.unscopables]: unknown;
}

/** The items of a named tuple or of a subclass of `Array`, position by position. */
type Positions<
  Type extends Sequence,
  Done extends unknown[] = [],
  Seen extends 0[] = [],
> = Seen['length'] extends (number extends Type['length'] ? never : Type['length'])
  ? Done
  : `${Seen['length']}` extends infer Key extends keyof Type
    ? Positions<
        Type,
        Type extends Record<Key, unknown>
          ? [...Done, Plain<Type[Key]>]
          : [...Done, Plain<Type[Key]>?],
        [...Seen, 0]
      >
    : [...Done, ...Plain<Type[number]>[]];

/** An array type is written out where it can be, since a mapped one cannot be recursive. */
type PlainSequence<Type extends Sequence> = keyof Type extends keyof unknown[] | `${number}`
  ? Type[number][] extends Type
    ? '0' extends keyof Type
      ? PlainProperties<Type>
      : Plain<Type[number]>[]
    : Type extends readonly [infer A, infer B]
      ? [Plain<A>, Plain<B>]
      : Type extends readonly [infer A, infer B, infer C]
        ? [Plain<A>, Plain<B>, Plain<C>]
        : PlainProperties<Type>
  : string extends keyof Type
    ? Plain<Type[number]>[]
    : Positions<Type>;

type PlainProperties<Type> = { -readonly [Key in keyof Type]: Plain<Type[Key]> };

/** The keys under which a type has something of this shape. */
type KeysOf<Type, Shape> = {
  [Key in keyof Type]-?: 0 extends 1 & Type[Key]
    ? never
    : [Extract<Type[Key], Shape>] extends [never]
      ? never
      : Key;
}[keyof Type];

/**
 * The compiler cannot tell a class from an interface. One without methods or private fields is taken
 * for data. One with methods is taken for a class, or for either where it holds a member.
 */
type PlainObject<Type> =
  Type extends Record<string, unknown>
    ? PlainProperties<Type>
    : [KeysOf<Type, Callable>] extends [never]
      ? Pick<Type, keyof Type> extends Type
        ? PlainProperties<Type>
        : Type
      : [KeysOf<Type, MemberShape | readonly MemberShape[]>] extends [never]
        ? Type
        : Type | PlainProperties<Type>;

/**
 * What {@link toPlain} gives for a type: values in place of members, and arrays in place of named
 * tuples.
 *
 * `toPlain` leaves an instance of a class as it is, but the compiler cannot tell a class from an
 * interface. So if a class has no methods and no private or protected fields, its members are typed as
 * values although they are still members. Spread such an instance first: `toPlain({ ...order })`.
 *
 * @example
 * type Row = Plain<{ mode: Mode; at: Point }>; // { mode: 'fast' | 'safe'; at: [number, number] }
 */
export type Plain<Type> = unknown extends Type
  ? Type
  : Type extends MemberShape<infer Value>
    ? Plain<Value>
    : Type extends string | number | bigint | boolean | symbol | Callable | CallableClass
      ? Type
      : Type extends Sequence
        ? PlainSequence<Type>
        : Type extends ReadonlyMap<infer Key, infer Item>
          ? Map<Plain<Key>, Plain<Item>>
          : Type extends ReadonlySet<infer Item>
            ? Set<Plain<Item>>
            : Type extends object
              ? PlainObject<Type>
              : Type;

type CallableClass = abstract new (...args: never) => unknown;
