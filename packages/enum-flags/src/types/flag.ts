import type {
  AnyEnum,
  BodyBehaviour,
  Definition,
  EnumBase,
  EnumShape,
  EnumStatics,
  KindTypes,
  MemberFacts,
  Setting,
} from '@pyenum/enum-core';
import type { Label, Labelled } from '@pyenum/internal/labels';
import type { FlagBoundary } from '../boundary.ts';
import type {
  AnyFlag,
  Combination,
  FlagTraits,
  FlagValue,
  NamedFlag,
  SingleFlag,
} from './member.ts';

/**
 * The options that a flag has beyond those of every enum.
 *
 * @example
 * Flag('Wide', 'A B', { boundary: 'keep', bigint: true });
 */
export interface FlagOptions {
  /** What becomes of bits that no member has. It is `STRICT` for `Flag`, `KEEP` for `IntFlag`. */
  readonly boundary?: FlagBoundary | FlagBoundary['value'];
  /** Makes every value a bigint, as a flag of more than 53 bits needs. */
  readonly bigint?: boolean;
}

/** The entries of a flag, by its name. */
type EntriesOf<Flag> = Labelled<Flag> & object;

/** How a `Flag` is typed. */
export interface FlagTypes extends KindTypes {
  readonly typed: true;
  readonly accepts: number | bigint;
  readonly value: number | bigint;
  readonly converted: number | bigint;
  readonly combines: true;
  readonly options: FlagOptions;
  readonly type: FlagType<
    this['name'],
    EntriesOf<Label<[this['name']], this['body']>>,
    this['base'],
    this['given']
  >;
}

/** How an `IntFlag` is typed. */
export interface IntFlagTypes extends FlagTypes {
  readonly isValue: true;
}

/**
 * The statics of a flag.
 *
 * @example
 * Perm.of('R', 'W') === Perm.all.without(Perm.X);
 */
export interface FlagStatics<Named, Found, Values, Any, Names>
  extends EnumStatics<Named, Found, Values> {
  /** The combination of names, flags, or iterables of them: `Perm.of('R', Perm.X)`. */
  of(...parts: (Names | Any | Iterable<Names | Any>)[]): Any;
  /** The flag with no bits. */
  readonly none: Any;
  /** The flag with every bit that any member has. */
  readonly all: Any;
}

/** One fact about each of the members. */
type Each<Facts, Key> = Facts extends unknown ? Facts[Key & keyof Facts] : never;

/** The values that a definition writes out, or that its hooks give. */
type Written<Facts> = Facts extends { combined: false; value: infer Value } ? [Value] : never;

/** `bigint` by the option or by any bigint in the definition, and otherwise `number`. */
type ValueType<Facts, Base, Options, Option = Setting<Base, Options, 'bigint'>> = [Option] extends [
  true,
]
  ? bigint
  : Setting<Base, Options, 'start'> extends bigint
    ? bigint
    : [Extract<Written<Facts>, [bigint]>] extends [never]
      ? true extends Option
        ? number | bigint
        : bigint extends Written<Facts>[0]
          ? number | bigint
          : number
      : bigint;

/** The type of a flag's values. An extension never changes it. */
type SettledType<Body, Base, Options, Facts = MemberFacts<Body, Base, Options>> = Options extends {
  '~settled': infer Settled;
}
  ? Settled
  : ValueType<NonNullable<Facts[keyof Facts]>, Base, Options>;

/** A member's own value: its literal, unless that is negative or of the other type. */
type OwnValue<Value, Type> = [Value] extends [Type & (number | bigint)]
  ? `${Value}` extends `-${string}`
    ? Type
    : Value
  : Type;

/** An integer, if the boundary may be `EJECT`. */
type Ejected<Boundary, Value> = 'eject' extends (
  Boundary extends { value: infer Text }
    ? Text
    : Boundary
)
  ? Value
  : never;

/** What a base's instances have beyond every flag, or `unknown` if that is nothing. */
type Added<Instance> = keyof Instance extends keyof AnyFlag ? unknown : Instance;

/** The methods among those. The compiler cannot tell a getter from a field, so it leaves both out. */
type MethodsOf<Instance> = keyof Instance extends keyof AnyFlag
  ? unknown
  : {
      [Key in Exclude<keyof Instance, keyof AnyFlag> as Instance[Key] extends CallableFunction
        ? Key
        : never]: Instance[Key];
    };

type InstanceOf<Base> = Base extends abstract new (
  ...args: never
) => infer Instance
  ? Instance
  : AnyFlag;

/** The traits of a flag, by its name. With `& object`, `===` would accept any other flag. */
type TraitsOf<Flag> = Labelled<Flag> & { enum: unknown };

/** The names of a flag's members. */
type NamesOf<Flag> = Labelled<Flag>;

/** A member with methods or fields, by its flag, its name and its value. */
type FlagMember<Facts> = Labelled<Facts>;

/** The traits, written out for emitted declarations. They hold none of the tables that they came from. */
type Spelt<Enum, Names, Value, Operand, Ejects, Methods, Fields> = {
  enum: Enum;
  names: Names;
  value: Value;
  operand: Operand;
  ejected: Ejects;
  methods: Methods;
  fields: Fields;
} & {};

/** The traits of a definition. */
type TraitsFrom<Name, Body, Base, Options, Facts, Value = SettledType<Body, Base, Options>> = Spelt<
  Name,
  [Facts] extends [never] ? string : NamesOf<Label<[Name], Each<Facts, 'name'> & string>>,
  Value,
  Base extends { '~kind': { isValue: true } } ? number | bigint : never,
  Ejected<Setting<Base, Options, 'boundary'>, Value>,
  MethodsOf<InstanceOf<Base>> & BodyBehaviour<Body>,
  Added<InstanceOf<Base>> & Each<Extract<Facts, { combined: false }>, 'fields'>
>;

/** One named member. One that is `combined` by `aliasOf` has no fields. */
type MemberFrom<Facts, Traits extends FlagTraits, Instance> = Facts extends {
  name: string;
  value: unknown;
  fields: unknown;
}
  ? FlagMember<
      Label<
        [Traits['enum'], Facts['name'], OwnValue<Facts['value'], Traits['value']>],
        FlagValue<Facts['name'], OwnValue<Facts['value'], Traits['value']>, Traits> &
          Traits['methods'] &
          (Facts extends { combined: false } ? Added<Instance> & Facts['fields'] : unknown)
      >
    >
  : never;

// Each step waits for the body, so that its arguments are worked out once and not at every use.
type Assembled<
  Name,
  Body,
  Base,
  Options,
  Facts = MemberFacts<Body, Base, Options>,
> = Body extends unknown
  ? WithTraits<
      Body,
      Base,
      Options,
      Facts,
      TraitsOf<
        Label<[Name], TraitsFrom<Name, Body, Base, Options, NonNullable<Facts[keyof Facts]>>>
      >
    >
  : never;

type WithTraits<
  Body,
  Base,
  Options,
  Facts,
  Traits extends FlagTraits,
  Members = { readonly [Key in keyof Facts]: MemberFrom<Facts[Key], Traits, InstanceOf<Base>> },
  Named = NamedFlag<Traits>,
  Found = Combination<Traits> | Traits['ejected'],
  Values = { -readonly [Key in keyof Members]: Each<NonNullable<Members[Key]>, 'value'> },
> = Body extends unknown
  ? EnumShape<
      AnyEnum<
        // A flag without members is a base, whose instances are of no one flag.
        [keyof Facts] extends [never]
          ? InstanceOf<Base> & BodyBehaviour<Body>
          : Combination<Traits>,
        SingleFlag<Traits>,
        Found,
        FlagStatics<
          Named,
          Found,
          Values,
          Combination<Traits>,
          [keyof Facts] extends [never] ? string : keyof Facts & string
        >
      >,
      Members,
      Body,
      Base,
      Options
    >
  : never;

/**
 * A flag, by its name, its entries, its base and its options.
 *
 * @example
 * const Perm: FlagType<'Perm', { readonly R: 1 }> = Flag('Perm', { R: 1 });
 */
export type FlagType<
  Name,
  Body,
  Base = EnumBase<FlagTypes, AnyFlag>,
  Options = Record<never, never>,
> = (Body extends unknown
  ? Assembled<Name, Body, Base, Options> &
      Definition<
        Name,
        Body & object,
        Base,
        Options & { '~settled': SettledType<Body, Base, Options> }
      >
  : never) & { readonly '~statics': unknown };
