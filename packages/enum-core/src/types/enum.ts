import type { ArgsOfBase, EnumBase } from './base.ts';
import type { BaseBehaviour, BodyBehaviour, InstanceOf, OrNothing } from './behaviour.ts';
import type { AnyMember, Member } from './member.ts';
import type { FieldsOf, Present, Table, Tables, TablesOf } from './resolve.ts';
import type { EnumSchema } from './schema.ts';
import type { Part } from './source.ts';
import type { KindOf } from './value.ts';

/**
 * The statics of an enum. `Named` is a member with a name, and `Found` is what a look-up gives.
 *
 * @example
 * const choices = (type: EnumStatics) => type.names.join(', ');
 */
export interface EnumStatics<
  Named = AnyMember,
  Found = Named,
  Values = Record<string, unknown>,
  Name = Exclude<Named['name' & keyof Named], null>,
  Value = Named['value' & keyof Named],
> {
  /** The enum's name. */
  readonly name: string;
  /** How many members iteration gives. */
  readonly size: number;
  /** Every member by name, aliases included. It is live and read-only. */
  readonly members: ReadonlyMap<string, Named>;
  /** The members' names in order of definition, without aliases. */
  readonly names: readonly Name[];
  /** The members' values in order of definition, without aliases. */
  readonly values: readonly Value[];
  /** The member with this value, or `undefined`: `Color.get(1)`. */
  get(value: unknown): Found | undefined;
  /** Whether this is a member or the value of one. The `missing` hook is not asked. */
  has(value: unknown): boolean;
  /** The member with this name, or a `KeyError`: `Color.fromName('RED')`. */
  fromName(name: string): Named;
  /** Reads a name or a value as people type it, or throws `ValueError`: `Color.parse(' red ')`. */
  parse(text: unknown): Found;
  /** `parse`, with `undefined` in place of the `ValueError`. */
  tryParse(text: unknown): Found | undefined;
  /** A new plain object of names and values, aliases included: `{ RED: 1 }`. */
  toObject(): Values;
  [Symbol.iterator](): IterableIterator<Named>;
}

/**
 * Any enum: the parts that no member can hide. `staticsOf` reaches the rest.
 *
 * @example
 * const count = (type: AnyEnum) => staticsOf(type).size;
 */
export interface AnyEnum<
  Instance = AnyMember,
  Named = Instance,
  Found = unknown,
  Statics = EnumStatics<AnyMember, unknown, object>,
> {
  /** The member with this value, or a `ValueError`. */
  (value: unknown): Found;
  readonly prototype: Instance;
  [Symbol.iterator](): IterableIterator<Named>;
  [Symbol.hasInstance](value: unknown): value is Instance;
  /** The enum as a Standard Schema: the JSON of a member goes in, and the member comes out. */
  readonly '~standard': EnumSchema<Instance>;
  /** Only for the compiler. */
  readonly '~statics': Statics;
}

/** The statics of an enum or of a group of constants. */
export type StaticsOf<Type> = Type extends { '~statics': infer Statics }
  ? Statics
  : Type extends Iterable<infer Each>
    ? Omit<EnumStatics<Each, Each, ValuesByName<Each>>, 'parse' | 'tryParse'>
    : never;

type ValuesByName<Each> = {
  [One in Each as One['name' & keyof One] & string]: One['value' & keyof One];
};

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

/** What `toObject` gives. */
type PlainValues<T extends Tables, Entries = T['entries']> = {
  -readonly [Name in keyof Entries]: T['values'][T['definers'][Name]];
} & {};

/** Each member under each of its names. Most enums need no intersection for behaviour or fields. */
type MembersOf<
  Enum,
  T extends Tables,
  Behaviour,
  Entries = T['entries'],
  Definers extends Table<string> = T['definers'],
  Values extends Table = T['values'],
  Names = T['names'],
> = unknown extends Behaviour & FieldsOf<T, never>
  ? {
      readonly [Name in keyof Entries]: Member<Enum, Definers[Name], Values[Definers[Name]], Names>;
    }
  : {
      readonly [Name in keyof Entries]: Member<
        Enum,
        Definers[Name],
        Values[Definers[Name]],
        Names
      > &
        Behaviour &
        FieldsOf<T, Definers[Name]>;
    };

/** Any of the members. An enum without members is open: `extendEnum` may give it any. */
type AnyOf<Members, Instance> = [keyof Members] extends [never]
  ? Instance
  : Present<Members>[keyof Members];

type Assembled<
  Name,
  Body,
  Base,
  Options,
  Behaviour = BaseBehaviour<InstanceOf<Base>> & BodyBehaviour<Body>,
  T extends Tables = TablesOf<Body, Base, Options>,
  Members = MembersOf<Name, T, Behaviour>,
  Any = AnyOf<Members, InstanceOf<Base> & BodyBehaviour<Body>>,
> = EnumShape<
  AnyEnum<Any, Any, Any, EnumStatics<Any, Any, PlainValues<T>>>,
  Members,
  Body,
  Base,
  Options
>;

/**
 * An enum, by its name, its entries, its base and its options.
 *
 * @example
 * const Color: EnumType<'Color', { readonly RED: 1 }> = Enum('Color', { RED: 1 });
 */
export type EnumType<Name, Body, Base = EnumBase, Options = Record<never, never>> =
  // The condition has the compiler wait for the real body, and not unfold all this for a generic one.
  (Body extends unknown ? Assembled<Name, Body, Base, Options> : never) &
    Definition<Name, Body, Base, Options>;

/**
 * What an enum was defined from, for `extendEnum` and `mergeEnums` to work out their results.
 *
 * @example
 * type BodyOf<Type extends Definition<string, unknown, unknown, unknown>> = Type['~definition']['body'];
 */
export interface Definition<Name, Body, Base, Options> {
  /** Only for the compiler. */
  readonly '~definition': { name: Name; body: Body; base: Base; options: Options };
}

/** The type that a definition gives: its kind's own, or else an {@link EnumType}. */
export type Defined<Name, Body, Base, Options> = Body extends unknown
  ? unknown extends KindOf<Base>['type']
    ? EnumType<Name, Body, Base, Options>
    : (KindOf<Base> & { name: Name; body: Body; base: Base; given: Options })['type']
  : never;
