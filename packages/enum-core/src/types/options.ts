import type { KindOf } from './value.ts';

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
  /** The order that the members must be in. */
  readonly order?: string | readonly string[];
  /** Entries to leave out. */
  readonly ignore?: string | readonly string[];
  /** Finds the member for a value that none has, or returns `undefined`. `this` is the enum. */
  missing?(value: unknown): unknown;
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

/** No options. */
export type None = Record<never, never>;

/** The options that bear on an enum's type. */
export type Kept<Options> = {
  [Key in keyof Options as Exclude<Key, 'missing' | 'order' | 'ignore'>]: Options[Key];
} & {};

/** What is known of the options while their own hooks are being typed: `init`, and their keys. */
export type Early<Keys, Init> = { [Key in Keys & 'init']: Init } & {
  [Key in Keys & 'start']: number;
} & {
  [Key in Keys & ('toValue' | 'generateNextValue')]: () => unknown;
};
