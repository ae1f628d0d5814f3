/**
 * How the compiler types the enums of a kind. A kind's own interface extends this one and narrows
 * what differs, to match its hooks.
 *
 * @example
 * interface PortTypes extends KindTypes { typed: true; accepts: number; value: number }
 */
export interface KindTypes {
  /** `true` if the kind is `typed`: the value is the first argument. */
  readonly typed: boolean;
  /** `true` if the kind has `isValue`. */
  readonly isValue: boolean;
  /** Where the value comes from otherwise, if not from the whole entry. */
  readonly takes: 'entry' | 'first' | 'data' | 'generated';
  /** What a typed kind accepts as a value. */
  readonly accepts: unknown;
  /** The type of every value. */
  readonly value: unknown;
  /** What an accepted value of another type becomes. */
  readonly converted: unknown;
  /** Set if `auto()` is the name in that case, and not a number. */
  readonly casing: 'lower' | 'upper' | undefined;
  /** `false` if equal values stay separate members. */
  readonly aliases: boolean;
  /** `true` if `aliasOf` takes several names. */
  readonly combines: boolean;
  /** A member's property that holds all of its arguments, if there is one. */
  readonly argsAs: string;
  /** The arguments that every entry must have, as for a constructor. */
  readonly args: readonly unknown[];
  /** The kind's own options. */
  readonly options: object;
  /** Filled in for `type` to read, as `this['name']` and so on: the enum's name. */
  readonly name: string;
  /** Its entries by name. */
  readonly body: unknown;
  /** Its base. */
  readonly base: unknown;
  /** The options that it was given. */
  readonly given: unknown;
  /** The type of the enum, if that is not an `EnumType`. Build it with `EnumShape`. */
  readonly type: unknown;
}

/** How an `IntEnum` is typed. */
export interface IntTypes extends KindTypes {
  readonly typed: true;
  readonly isValue: true;
  readonly accepts: number | bigint | string;
  readonly value: number | bigint;
  readonly converted: number;
}

/** How a `StrEnum` is typed. */
export interface StrTypes<Casing extends 'lower' | 'upper' = 'lower'> extends KindTypes {
  readonly typed: true;
  readonly isValue: true;
  readonly accepts: string;
  readonly value: string;
  readonly converted: string;
  readonly casing: Casing;
}

/** How an `AutoNumberEnum` is typed. */
export interface NumberedTypes extends KindTypes {
  readonly takes: 'generated';
}

/** How a `MultiValueEnum` is typed. */
export interface MultiValueTypes extends KindTypes {
  readonly takes: 'first';
  readonly argsAs: 'values';
}

/** How a `NoAliasEnum` is typed. */
export interface NoAliasTypes extends KindTypes {
  readonly aliases: false;
}
