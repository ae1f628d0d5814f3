import type { AnyMember, Identity } from '@pyenum/enum-core';

/** A flag whose type the compiler does not know, as `this` is in a base class. */
type Unbranded = { readonly name: unknown; readonly '~enum'?: undefined };

type AnyOperand = Pick<AnyFlag, 'isEmpty'> | number | bigint;

/**
 * A member or a combination of any flag, as the methods of a base class see it.
 *
 * @example
 * const count = (flag: AnyFlag) => flag.size;
 */
export interface AnyFlag extends AnyMember {
  readonly value: number | bigint;
  /** Whether no bit is set. An empty flag is truthy, as every object is. */
  readonly isEmpty: boolean;
  /** How many bits are set. */
  readonly size: number;
  or(this: Unbranded, other: AnyOperand): AnyFlag;
  and(this: Unbranded, other: AnyOperand): AnyFlag;
  xor(this: Unbranded, other: AnyOperand): AnyFlag;
  without(this: Unbranded, other: AnyOperand): AnyFlag;
  not(this: Unbranded): AnyFlag;
  has(this: Unbranded, other: AnyOperand): boolean;
  hasAny(this: Unbranded, other: AnyOperand): boolean;
  [Symbol.iterator](): IterableIterator<AnyFlag>;
}

/**
 * What the members and combinations of one flag have in common.
 *
 * @example
 * type ValueOf<Traits extends FlagTraits> = Traits['value'];
 */
export interface FlagTraits {
  /** The flag's name. */
  enum: unknown;
  /** The names of its members. */
  names: string;
  /** `number` or `bigint`. */
  value: unknown;
  /** What else can be an operand. */
  operand: unknown;
  /** What else an operation can give. */
  ejected: unknown;
  /** What a combination has from the flag's base and body. */
  methods: unknown;
  /** What a named member has besides. */
  fields: unknown;
}

/** Which flag a value is of. `null` among the names makes `match` need a fallback. */
type Brand<Traits extends FlagTraits> = Identity<
  Traits['enum'],
  Traits['names'] | `${string}|${string}` | null
>;

/** A value of the same flag, or for an `IntFlag` an integer. */
type Operand<Traits extends FlagTraits> =
  { readonly isEmpty: boolean; readonly '~enum': Brand<Traits> } | Traits['operand'];

/** Any member or combination of one flag. */
export type Combination<Traits extends FlagTraits> = FlagValue<
  string | null,
  Traits['value'],
  Traits
> &
  Traits['methods'] & {
    // Adds nothing, but only an intersection can take the name of a user's alias.
    readonly '~enum': unknown;
  };

/** Any named member of one flag. */
export type NamedFlag<Traits extends FlagTraits> = FlagValue<
  Traits['names'],
  Traits['value'],
  Traits
> &
  Traits['methods'];

/** Any member that iteration gives, which unlike an `aliasOf` has fields. */
export type SingleFlag<Traits extends FlagTraits> = NamedFlag<Traits> & Traits['fields'];

/** The result of an operation, which under `EJECT` is an integer only if its operand may be one. */
type Result<Traits extends FlagTraits, Other> =
  Combination<Traits> | (Other extends number | bigint ? Traits['ejected'] : never);

/**
 * A member of a flag, or a combination of its members.
 *
 * @example
 * const both = Perm.R.or(Perm.W); // FlagValue<string | null, number, …>
 */
export interface FlagValue<Name extends string | null, Value, Traits extends FlagTraits>
  extends AnyMember {
  /** A member's name. A combination's is like `'R|W'`, or `null` if it holds no member. */
  readonly name: Name;
  readonly value: Value;
  /** Whether no bit is set. An empty flag is truthy, as every object is. */
  readonly isEmpty: boolean;
  /** How many bits are set. */
  readonly size: number;
  /** The bits in either: Python's `|`. */
  or<Other extends Operand<Traits>>(other: Other): Result<Traits, Other>;
  /** The bits in both: Python's `&`. */
  and(other: Operand<Traits>): Combination<Traits>;
  /** The bits in exactly one: Python's `^`. */
  xor<Other extends Operand<Traits>>(other: Other): Result<Traits, Other>;
  /** The bits that the other lacks. */
  without(other: Operand<Traits>): Combination<Traits>;
  /** The flag's other bits: Python's `~`. */
  not(): Combination<Traits> | Traits['ejected'];
  /** Whether every bit of the other is set here: Python's `other in flag`. */
  has(other: Operand<Traits>): boolean;
  /** Whether any bit of the other is set here. */
  hasAny(other: Operand<Traits>): boolean;
  /** The single-bit members that it holds, in order of definition. */
  [Symbol.iterator](): IterableIterator<SingleFlag<Traits>>;
  /** Only for the compiler. */
  readonly '~enum': Brand<Traits>;
}
