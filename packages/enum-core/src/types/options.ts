import type { AnyMember } from './member.ts';
import type { KindOf } from './value.ts';

/** Names in order, or a function that gives the key that members of this type are sorted by. */
type Order<Member> = string | readonly string[] | ((member: Member) => number | bigint | string);

/**
 * The options of every enum. Each may also be a static of a base class.
 *
 * @example
 * Enum('Floor', 'GROUND FIRST', { start: 0 });
 */
export interface EnumOptions {
  /** The first generated value. It is 1 unless given. */
  readonly start?: number | bigint;
  /** Names for an entry's arguments, which become attributes. One may be `value`. */
  readonly init?: string | readonly string[];
  /** The order that the members must be in: their names, or a function that gives each one's key. */
  readonly order?: Order<AnyMember>;
  /** Entries to leave out. */
  readonly ignore?: string | readonly string[];
  /** Finds the member for a value that none has, or returns `undefined`. `this` is the enum. */
  missing?(value: unknown): unknown;
  /** Finds the member for a name that `fromName` lacks, or returns `undefined`. `this` is the enum. */
  missingFromName?(name: string): unknown;
  /** Gives the value of an `auto()`. `count` is the number of names before this one. */
  generateNextValue?(
    name: string,
    start: number,
    count: number,
    lastValues: readonly unknown[],
  ): unknown;
  /** Makes the value from an entry's arguments. `this` is the enum so far. */
  toValue?(...args: unknown[]): unknown;
}

/** The options that a base takes. */
export type OptionsOf<Base> = EnumOptions & KindOf<Base>['options'];

/** The bound of a call's options. It leaves `order` to {@link HooksOn}, which knows the members. */
export interface AnyOptions extends Omit<EnumOptions, 'order'> {
  readonly order?: unknown;
}

/** No options. */
export type None = Record<never, never>;

/** The options that only act at run time. */
type Unkept = 'missing' | 'missingFromName' | 'order' | 'ignore';

/** The options that bear on an enum's type. */
export type Kept<Options> = {
  [Key in keyof Options as Exclude<Key, Unkept>]: Options[Key];
} & {};

/** What is known of the options while their own hooks are being typed: `init`, and their keys. */
export type Early<Keys, Init> = { [Key in Keys & 'init']: Init } & {
  [Key in Keys & 'start']: number;
} & {
  [Key in Keys & ('toValue' | 'generateNextValue')]: () => unknown;
};

/** Types the functions among an enum's options: `this` is the enum, and `order` gets its members. */
export type HooksOn<Type> = ThisType<Type> & {
  /** The order that the members must be in: their names, or a function that gives each one's key. */
  readonly order?: Order<Type extends { prototype: infer Member } ? Member : never>;
};
