import type { InstanceOf } from './behaviour.ts';
import type { CheckSource, Only } from './check.ts';
import type { Defined } from './enum.ts';
import type { KindTypes } from './kinds.ts';
import type { ValuedMember } from './member.ts';
import type { BodyOf, Source, Without } from './source.ts';
import type { KindOf, Setting } from './value.ts';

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

/**
 * Any kind of enum, or a class that extends one.
 *
 * @example
 * const nameOf = (base: AnyBase) => base.name;
 */
export interface AnyBase {
  readonly name: string;
  /** Only for the compiler. */
  readonly '~kind': KindTypes;
}

/** The options that a base takes. */
export type OptionsOf<Base> = EnumOptions & KindOf<Base>['options'];

/** No options. */
export type None = Record<never, never>;

/** The options that bear on an enum's type. */
export type Kept<Options> = {
  [Key in keyof Options as Exclude<Key, 'missing' | 'order' | 'ignore'>]: Options[Key];
} & {};

/** The enum that a call defines. */
type Result<Name, From, Base, Options> = Defined<
  Name,
  Without<BodyOf<From>, Setting<Base, Options, 'ignore'>>,
  Base,
  Kept<Options>
>;

/** The source as a parameter: its entries are checked, and `this` in its methods is a member. */
type Checked<Name, From, Base, Options> = From &
  // Until the compiler has typed the hooks in the options, it knows only their constraint.
  (keyof EnumOptions extends keyof Options ? unknown : CheckSource<From, Base, Options>) &
  ThisType<Result<Name, From, Base, Options> extends { prototype: infer Member } ? Member : never>;

/** What is known of the options while their own hooks are being typed: `init`, and their keys. */
type Early<Keys, Init> = { [Key in Keys & 'init']: Init } & { [Key in Keys & 'start']: number } & {
  [Key in Keys & ('toValue' | 'generateNextValue')]: () => unknown;
};

/** The options as a parameter: none is unknown, and `this` in their hooks is the enum. */
type Given<Name, From, Base, Options, Keys extends PropertyKey, Init> = Options & {
  readonly [Key in Keys]?: unknown;
} & { readonly init?: Init } & Only<Options, keyof OptionsOf<Base>> &
  ThisType<Result<Name, From, Base, Early<Keys, Init>>>;

/** The base of an enum that is defined by a call, which has no `this` to infer it from. */
type Called<Types extends KindTypes, Instance, Args extends readonly unknown[], Statics> = EnumBase<
  Types,
  Instance,
  Args
> &
  Statics;

/**
 * A kind of enum, such as `Enum`: call it to define an enum, or extend it with a class. To accept
 * any kind, use {@link AnyBase}.
 *
 * @example
 * const Base: EnumBase = Enum;
 */
export interface EnumBase<
  // Stated, since working out the variance takes the compiler past its depth limit.
  in out Types extends KindTypes = KindTypes,
  in out Instance = ValuedMember,
  in out Args extends readonly unknown[] = unknown[],
  in out Statics = unknown,
> extends AnyBase {
  /** Defines an enum from an object of entries, names, pairs or a map. */
  <const Name extends string, const From extends Source>(
    name: Name,
    source: Checked<Name, From, Called<Types, Instance, Args, Statics>, None>,
  ): Result<Name, From, Called<Types, Instance, Args, Statics>, None>;
  /** Defines an enum from an object of entries, names, pairs or a map, with options. */
  <
    const Name extends string,
    const From extends Source,
    const Options extends EnumOptions & Types['options'],
    Keys extends keyof (EnumOptions & Types['options']),
    const Init extends string | readonly string[],
  >(
    name: Name,
    source: Checked<Name, From, Called<Types, Instance, Args, Statics>, Options>,
    options: Given<Name, From, Called<Types, Instance, Args, Statics>, Options, Keys, Init>,
  ): Result<Name, From, Called<Types, Instance, Args, Statics>, Options>;
  /** Only for a subclass's `super()`, after which `name` and `value` are set. */
  new (...args: Args): Instance;
  /** Defines an enum whose members are instances of this class. */
  define<Base extends AnyBase, const Name extends string, const From extends Source>(
    this: Base,
    name: Name,
    source: Checked<Name, From, Base, None>,
  ): Result<Name, From, Base, None>;
  /** Defines an enum whose members are instances of this class, with options. */
  define<
    Base extends AnyBase,
    const Name extends string,
    const From extends Source,
    const Options extends OptionsOf<Base>,
    Keys extends keyof OptionsOf<Base>,
    const Init extends string | readonly string[],
  >(
    this: Base,
    name: Name,
    source: Checked<Name, From, Base, Options>,
    options: Given<Name, From, Base, Options, Keys, Init>,
  ): Result<Name, From, Base, Options>;
  readonly prototype: Instance;
  /** Only for the compiler. */
  readonly '~kind': Types;
}

/** The arguments of a base's constructor. */
export type ArgsOfBase<Base> = Base extends abstract new (
  ...args: infer Args
) => unknown
  ? Args
  : unknown[];

/** The statics that a class adds to its kind. */
export type OwnStatics<Class> = Omit<Class, keyof EnumBase>;

/** The kind that `defineKind` makes of a class. */
export type KindBase<Class> = EnumBase<
  KindOf<Class>,
  InstanceOf<Class>,
  ArgsOfBase<Class>,
  OwnStatics<Class>
> &
  OwnStatics<Class>;
