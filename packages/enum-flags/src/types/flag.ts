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
import type { FlagBoundary } from '../boundary.ts';
import type { AnyFlag, Combination, FlagTraits, FlagValue } from './member.ts';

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

/** How a `Flag` is typed. */
export interface FlagTypes extends KindTypes {
  readonly typed: true;
  readonly accepts: number | bigint;
  readonly value: number | bigint;
  readonly converted: number | bigint;
  readonly combines: true;
  readonly options: FlagOptions;
  readonly type: FlagType<this['name'], this['body'], this['base'], this['given']>;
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

/** The traits of a definition, written out so that a tooltip shows them. */
type TraitsOf<Name, Body, Base, Options, Facts, Value = SettledType<Body, Base, Options>> = {
  enum: Name;
  names: [Facts] extends [never] ? string : Each<Facts, 'name'> & string;
  value: Value;
  operand: Base extends { '~kind': { isValue: true } } ? number | bigint : never;
  ejected: Ejected<Setting<Base, Options, 'boundary'>, Value>;
  methods: MethodsOf<InstanceOf<Base>> & BodyBehaviour<Body>;
  fields: Added<InstanceOf<Base>> & Each<Extract<Facts, { combined: false }>, 'fields'>;
} & {};

/** One named member. One that is `combined` by `aliasOf` has no fields. */
type MemberFrom<Facts, Traits extends FlagTraits, Instance> = Facts extends {
  name: string;
  value: unknown;
  fields: unknown;
}
  ? FlagValue<Facts['name'], OwnValue<Facts['value'], Traits['value']>, Traits> &
      Traits['methods'] &
      (Facts extends { combined: false } ? Added<Instance> & Facts['fields'] : unknown)
  : never;

type Assembled<
  Name,
  Body,
  Base,
  Options,
  Facts = MemberFacts<Body, Base, Options>,
  Traits extends FlagTraits = TraitsOf<Name, Body, Base, Options, NonNullable<Facts[keyof Facts]>>,
  Members = { readonly [Key in keyof Facts]: MemberFrom<Facts[Key], Traits, InstanceOf<Base>> },
  Named = FlagValue<Traits['names'], Traits['value'], Traits> & Traits['methods'],
  Found = Combination<Traits> | Traits['ejected'],
  Values = { -readonly [Key in keyof Members]: Each<NonNullable<Members[Key]>, 'value'> },
> = EnumShape<
  AnyEnum<
    // A flag without members is a base, whose instances are of no one flag.
    [keyof Facts] extends [never] ? InstanceOf<Base> & BodyBehaviour<Body> : Combination<Traits>,
    Named & Traits['fields'],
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
>;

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
      Definition<Name, Body, Base, Options & { '~settled': SettledType<Body, Base, Options> }>
  : never) & { readonly '~statics': unknown };
