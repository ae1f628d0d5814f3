import type { AnyBase } from './any-base.ts';
import type { AnyEnum, StaticsOf } from './any-enum.ts';
import type { Defined, EnumBase } from './base-and-enum.ts';
import type { CheckEntry, CheckSource, Expected, Reserved } from './check.ts';
import type { AliasMarker, AutoMarker, CopiedMarker, MemberMarker } from './markers.ts';
import type { Kept, None, OptionsOf } from './options.ts';
import type { MemberFacts } from './resolve.ts';
import type { BodyOf, Part, Source } from './source.ts';
import type { RulesOf } from './value.ts';

/** What an enum was defined from. An object counts as the body of a plain `Enum`. */
type DefinitionOf<From> = From extends {
  '~definition': infer Found extends {
    name: unknown;
    body: unknown;
    base: unknown;
    options: unknown;
  };
}
  ? Found
  : {
      name: string;
      body: From extends AnyEnum ? Record<string, CopiedMarker> : BodyOf<From>;
      base: EnumBase;
      options: None;
    };

/** Two bodies as one. The first decides a name that both have. */
type Joined<First, Second> = {
  [Name in keyof (First & Second)]: Name extends keyof First
    ? First[Name]
    : Second[Name & keyof Second];
} & {};

/** An enum with more entries. */
type Extended<
  Type,
  More,
  Name = DefinitionOf<Type>['name'],
  Options = DefinitionOf<Type>['options'],
> = Defined<Name, Joined<DefinitionOf<Type>['body'], More>, DefinitionOf<Type>['base'], Options>;

/** A new enum with more entries. What a kind noted under `~settled` holds only for an extension. */
type Merged<Name, First, More> = Extended<
  First,
  More,
  Name,
  Kept<Omit<DefinitionOf<First>['options'], '~settled'>>
>;

/** Checks more entries for an enum. */
type CheckMore<Type, From> = CheckSource<
  From,
  DefinitionOf<Type>['base'],
  DefinitionOf<Type>['options'],
  Joined<DefinitionOf<Type>['body'], BodyOf<From>>
>;

/** The entry that the arguments of `extendEnum` stand for. */
type EntryOf<Args> = Args extends readonly []
  ? AutoMarker
  : Args extends readonly [infer Only]
    ? Only extends CallableFunction
      ? MemberMarker<Only>
      : Only
    : Args;

/** Checks one more entry for an enum. Its error shows on the name, as there may be no argument. */
type CheckOne<Type, Name, Entry, Definition extends DefinitionOf<Type> = DefinitionOf<Type>> =
  CheckEntry<
    RulesOf<Definition['body'], Definition['base'], Definition['options']>,
    Definition['base'],
    string,
    Entry
  > extends infer Demand
    ? [Entry, Extract<Name, Reserved>] extends [Demand, never]
      ? unknown
      : Demand & Expected<'a free name and the right arguments'>
    : never;

/** The member under a name, which is any member if the name is not a literal. */
type MemberAt<Type, Name> = string extends Name
  ? Type['prototype' & keyof Type]
  : NonNullable<Type[Name & keyof Type]>;

/** Refuses a view, which has no members of its own to add to. */
type NoView = { readonly '~view'?: undefined };

/** The signatures of `extendEnum`. */
export interface Extend {
  /** Adds all of the entries or none, and returns the enum with a wider type. */
  <Type extends AnyEnum, const From extends object>(
    type: Type & NoView,
    entries: From & CheckMore<Type, From>,
  ): Extended<Type, BodyOf<From>>;
  /** Adds one member, from its name and its arguments, and returns it. */
  <Type extends AnyEnum, const Name extends string, const Args extends readonly unknown[]>(
    type: Type & NoView,
    name: Name & CheckOne<Type, Name, EntryOf<Args>>,
    ...args: Args
  ): MemberAt<Extended<Type, { readonly [Key in Name]: EntryOf<Args> }>, Name>;
}

/** An enum's members as entries whose values are settled. */
type Copied<Body, Facts> = {
  readonly [Name in keyof Facts]: Body[Name & keyof Body] extends AliasMarker
    ? Body[Name & keyof Body]
    : Facts[Name] extends { value: infer Value; args: infer Args } | undefined
      ? CopiedMarker<Value, Args>
      : never;
};

/** The entries that a later source brings to a merge. */
type Brought<
  From,
  Definition extends DefinitionOf<From> = DefinitionOf<From>,
> = From extends AnyEnum
  ? Copied<
      Part<Definition['body'], 'member'>,
      MemberFacts<Definition['body'], Definition['base'], Definition['options']>
    >
  : BodyOf<From>;

/** The entries of all the later sources. */
type AllBrought<Sources, Body = None> = Sources extends readonly [infer Next, ...infer Rest]
  ? AllBrought<Rest, Joined<Body, Brought<Next>>>
  : Sources extends readonly []
    ? Body
    : Body & Record<string, CopiedMarker>;

/** Checks the objects among the later sources. */
type CheckSources<First, Sources> = {
  [Index in keyof Sources]: Sources[Index] extends AnyEnum
    ? unknown
    : CheckSource<
        Sources[Index],
        DefinitionOf<First>['base'],
        DefinitionOf<First>['options'],
        Joined<DefinitionOf<First>['body'], AllBrought<Sources>>
      >;
};

/** The signatures of `mergeEnums`. */
export interface Merge {
  <const Name extends string, const First extends Source, const Rest extends readonly Source[]>(
    name: Name,
    first: First,
    ...rest: Rest & CheckSources<First, Rest>
  ): Merged<Name, First, AllBrought<Rest>>;
  <const Name extends string, Sources extends readonly Source[]>(
    name: Name,
    ...sources: Sources & (number extends Sources['length'] ? unknown : never)
  ): Merged<Name, None, Record<string, CopiedMarker>>;
}

/** The constants whose names are among `Names`, without a native enum's reverse mappings. */
type Constants<From, Names> = {
  readonly [Name in keyof From as number extends Name
    ? never
    : Name extends Names
      ? Name
      : never]: From[Name] extends CallableFunction ? MemberMarker<From[Name]> : From[Name];
} & {};

/** The enum that `convert` makes. */
type Converted<Name, Body, Base, Options> = Defined<
  Name,
  Body,
  Base,
  Kept<Omit<Options, 'base' | 'filter'> & { '~converted': true }>
>;

/** The signatures of `convert`. */
export interface Convert {
  /** With a type guard as the filter, the compiler knows which names are members. */
  <
    const Name extends string,
    const From extends object,
    Names extends string,
    Base extends AnyBase = EnumBase,
    const Options extends object = None,
  >(
    name: Name,
    source: From,
    options: Options &
      OptionsOf<Base> & { readonly base?: Base; readonly filter: (name: string) => name is Names },
  ): Converted<Name, Constants<From, Names>, Base, Options>;
  /** With any other filter, each name may be absent. */
  <
    const Name extends string,
    const From extends object,
    Base extends AnyBase = EnumBase,
    const Options extends object = None,
  >(
    name: Name,
    source: From,
    options: Options &
      OptionsOf<Base> & { readonly base?: Base; readonly filter: (name: string) => unknown },
  ): Converted<Name, Partial<Constants<From, string | number>>, Base, Options>;
  <
    const Name extends string,
    const From extends object,
    Base extends AnyBase = EnumBase,
    const Options extends object = None,
  >(
    name: Name,
    source: From,
    options?: Options & OptionsOf<Base> & { readonly base?: Base; readonly filter?: undefined },
  ): Converted<Name, Constants<From, string | number>, Base, Options>;
}

/** What `exportMembers` adds to its target. */
export type Exported<Type> =
  StaticsOf<Type> extends { toObject(): infer Values }
    ? { [Name in keyof Values]: Type[Name & keyof Type] }
    : never;
