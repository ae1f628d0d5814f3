// These types need each other: calling a base gives an enum, and an enum without members is a base.
import type { Label, Labelled } from '@pyenum/internal/labels';
import type { AnyBase, ArgsOfBase } from './any-base.ts';
import type { AnyEnum, Definition, EnumStatics } from './any-enum.ts';
import type { BaseBehaviour, BodyBehaviour, InstanceOf, OrNothing } from './behaviour.ts';
import type { CheckSource, Only } from './check.ts';
import type { KindTypes } from './kinds.ts';
import type { ValuedMember } from './member.ts';
import type { AnyOf, MembersOf, PlainValues } from './members-by-name.ts';
import type { AnyOptions, Early, EnumOptions, HooksOn, Kept, None, OptionsOf } from './options.ts';
import type { Tables, TablesOf } from './resolve.ts';
import type { BodyOf, Part, Source, Without } from './source.ts';
import type { KindOf, Setting } from './value.ts';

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

/** The options as a parameter: none is unknown, and `this` in their hooks is the enum. */
type Given<Name, From, Base, Options, Keys extends PropertyKey, Init> = Options & {
  readonly [Key in Keys]?: unknown;
} & { readonly init?: Init } & Only<Options, keyof OptionsOf<Base>> &
  HooksOn<Result<Name, From, Base, Early<Keys, Init>>>;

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
    const Options extends AnyOptions & Types['options'],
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
    const Options extends AnyOptions & KindOf<Base>['options'],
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

/** An object type without some keys, left as it is if it has none of them. */
type Except<Type, Keys> = [Extract<keyof Type, Keys>] extends [never]
  ? Type
  : Omit<Type, Keys & PropertyKey>;

/** The non-members and constants of a body, as the enum has them. */
type Attributes<Entries> = OrNothing<{
  readonly [Name in keyof Entries]: Entries[Name]['value' & keyof Entries[Name]];
}>;

/** The statics that a user's base class adds. Those of an enum used as a base are not its own. */
type Inherited<Base> = OrNothing<
  Omit<
    Base,
    | keyof EnumBase
    | keyof AnyEnum
    | '~definition'
    | (Base extends { '~statics': infer Statics } ? keyof Statics : never)
  >
>;

/** An enum without members is a base too. */
type AsBase<Body, Base, Options> = Options &
  EnumBase<
    KindOf<Base>,
    InstanceOf<Base> & BodyBehaviour<Body>,
    ArgsOfBase<Base>,
    Options & Except<Inherited<Base>, keyof Options>
  >;

/**
 * Assembles the type of an enum, for a kind that has its own `type`. `Core` is an {@link AnyEnum},
 * and `Members` has each member by name. The kind adds its {@link Definition}.
 *
 * @example
 * type Mine<Core extends AnyEnum, Body, Base, Options> = EnumShape<Core, {}, Body, Base, Options>;
 */
export type EnumShape<
  Core extends { '~statics': unknown },
  Members,
  Body,
  Base,
  Options,
  Own = (string extends keyof Members ? never : keyof Members) | keyof Part<Body, 'attribute'>,
> = Core &
  (string extends keyof Members ? Partial<Members> : Members) &
  Attributes<Part<Body, 'attribute'>> &
  Except<Core['~statics'], Own | keyof Inherited<Base>> &
  Except<Inherited<Base>, Own | keyof Options> &
  ([keyof Members] extends [never] ? AsBase<Body, Base, Options> : unknown);

// Each step waits for the body, so that its arguments are worked out once and not at every use.
type Assembled<
  Name,
  Body,
  Base,
  Options,
  T extends Tables = TablesOf<Body, Base, Options>,
> = Body extends unknown
  ? WithMembers<
      Name,
      Body,
      Base,
      Options,
      PlainValues<T>,
      MembersOf<Name, T, BaseBehaviour<InstanceOf<Base>> & BodyBehaviour<Body>>
    >
  : never;

type WithMembers<Name, Body, Base, Options, Values, Members> = Body extends unknown
  ? WithAny<
      Body,
      Base,
      Options,
      Values,
      Members,
      AnyOf<Name, Members, InstanceOf<Base> & BodyBehaviour<Body>>
    >
  : never;

type WithAny<Body, Base, Options, Values, Members, Any> = Body extends unknown
  ? EnumShape<AnyEnum<Any, Any, Any, EnumStatics<Any, Any, Values>>, Members, Body, Base, Options>
  : never;

/**
 * An enum, by its name, its entries, its base and its options.
 *
 * @example
 * const Color: EnumType<'Color', { readonly RED: 1 }> = Enum('Color', { RED: 1 });
 */
export type EnumType<Name, Body, Base = EnumBase, Options = Record<never, never>> =
  // The condition has the compiler wait for the real body, and not unfold all this for a generic one.
  (Body extends unknown ? Assembled<Name, Body, Base, Options> : never) &
    // As the labels have them, so that a written type is identical to the inferred one.
    Definition<
      Name,
      Body & object,
      Base,
      [keyof Options] extends [never] ? Options : Options & object
    >;

/** The entries of an enum, by its name. */
type EntriesOf<Enum> = Labelled<Enum> & object;

/** Its base, where that is put together from parts. */
type BaseOf<Enum> = Labelled<Enum>;

/** Its options. */
type SettingsOf<Enum> = Labelled<Enum> & object;

/** The type that a definition gives: its kind's own, or else an {@link EnumType}. */
export type Defined<Name, Body, Base, Options> = Body extends unknown
  ? unknown extends KindOf<Base>['type']
    ? EnumType<
        Name,
        EntriesOf<Label<[Name], Body>>,
        BaseOf<Label<[Name], Base>>,
        [keyof Options] extends [never] ? Options : SettingsOf<Label<[Name], Options>>
      >
    : (KindOf<Base> & { name: Name; body: Body; base: Base; given: Options })['type']
  : never;
