import type { AnyEnum, Definition, EnumStatics } from '../../types/any-enum.ts';
import type { AutoMarker } from '../../types/markers.ts';
import type { AnyMember } from '../../types/member.ts';
import type { Certain } from '../certain-member.ts';

/** A name as text, which a key such as `404` is not. */
type Text<Key> = `${Key & (string | number)}`;

/** The keys of an enum's members and aliases. */
type KeysOf<Type extends AnyEnum> = keyof ReturnType<Type['~statics']['toObject']>;

/** The member under each name. */
type ByName<Type extends AnyEnum> = {
  [Key in KeysOf<Type> as Text<Key>]: Exclude<Type[Key & keyof Type], undefined>;
};

/** What iteration gives. */
export type Listed<Type> = Type extends Iterable<infer Each> ? Each : never;

/** The statics that only a flag has. */
export type OfAFlag = { readonly '~statics': { readonly none: unknown; readonly all: unknown } };

/** What says which member is meant: its name, or itself. */
export type Pickable<Type extends AnyEnum> =
  Text<KeysOf<Type>> | Exclude<Type['prototype'], { readonly name: null }>;

/** The members that some names and members stand for. */
type Picked<Type extends AnyEnum, Each> = Each extends string
  ? ByName<Type>[Each & keyof ByName<Type>]
  : Each;

/** The members that are sure to be among those given, whatever a variable turns out to hold. */
type SurelyPicked<Type extends AnyEnum, Given extends readonly unknown[]> = Certain<{
  [Index in keyof Given]: Picked<Type, Given[Index]>;
}>;

/** The keys under which one of these members is, aliases included. */
type KeysFor<Type extends AnyEnum, Members, Names = Members['name' & keyof Members]> = {
  [Key in KeysOf<Type>]: Exclude<Type[Key & keyof Type], undefined> extends { readonly name: Names }
    ? Key
    : never;
}[KeysOf<Type>];

// biome-ignore format: a table
type Bit =
  | 1 | 2 | 4 | 8 | 16 | 32 | 64 | 128 | 256 | 512 | 1024 | 2048 | 4096 | 8192 | 16384 | 32768
  | 65536 | 131072 | 262144 | 524288 | 1048576 | 2097152 | 4194304 | 8388608 | 16777216
  | 33554432 | 67108864 | 134217728 | 268435456 | 536870912 | 1073741824 | 2147483648;

type DefinitionOf<Type> =
  Type extends Definition<unknown, unknown, unknown, unknown> ? Type['~definition'] : never;

/** The keys of a flag that surely have one bit each, and so share none with each other. */
type SingleKeys<Type, Body = DefinitionOf<Type>['body']> = {
  [Key in keyof Body]: Body[Key] extends AutoMarker | Bit ? Key : never;
}[keyof Body];

/** An intersection as one object type. */
type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

/** An object type without some keys, or `unknown` if that leaves none. */
type Rest<Type, Keys> = [Exclude<keyof Type, Keys>] extends [never]
  ? unknown
  : Omit<Type, Keys & PropertyKey>;

/**
 * A view with the members under `Keys` and perhaps those under `Maybe`. `Instance` is what a look-up
 * gives, and `Named` what iteration does.
 */
type View<
  Type extends AnyEnum,
  Keys,
  Maybe,
  Instance,
  Named,
  Values = ReturnType<Type['~statics']['toObject']>,
  Statics = EnumStatics<
    Named,
    Instance,
    Flat<Pick<Values, Keys & keyof Values> & Partial<Pick<Values, Maybe & keyof Values>>>
  > &
    Rest<Type['~statics'], keyof EnumStatics>,
  Hidden = string extends Keys | Maybe ? never : Keys | Maybe,
> = AnyEnum<Instance, Named, Instance, Statics> & {
  readonly [Key in Keys & keyof Type]: Type[Key];
} & ([Maybe] extends [never] ? unknown : { readonly [Key in Maybe & keyof Type]?: Type[Key] }) &
  ([Hidden & keyof Statics] extends [never] ? Statics : Omit<Statics, Hidden & PropertyKey>) &
  Rest<Type, KeysOf<Type> | keyof AnyEnum | keyof Type['~statics'] | '~definition' | '~view'> &
  Definition<
    DefinitionOf<Type>['name'],
    Omit<DefinitionOf<Type>['body'], Exclude<KeysOf<Type>, Keys> & PropertyKey>,
    DefinitionOf<Type>['base'],
    DefinitionOf<Type>['options']
  >;

/** What a function that needs the whole enum demands. */
export type NoView = { readonly '~view'?: undefined };

/** Marks a view, which `extendEnum` does not take. It also keeps a view's name in declarations. */
type IsView = {
  /** Only for the compiler. */
  readonly '~view': true;
};

/**
 * What `subset` gives: an enum with only the members that were `Given`.
 *
 * @example
 * const Editable: SubsetView<typeof Status, ['DRAFT', 'SENT']> = subset(Status, 'DRAFT', 'SENT');
 */
export type SubsetView<Type extends AnyEnum, Given extends readonly unknown[]> = Subset<
  Type,
  Picked<Type, Given[number]>,
  KeysFor<Type, SurelyPicked<Type, Given>>
> &
  IsView;

type Subset<
  Type extends AnyEnum,
  Members,
  Keys,
  Possible = KeysFor<Type, Members>,
> = Type extends OfAFlag
  ? // A member with several bits brings those with one along.
    [Possible] extends [SingleKeys<Type>]
    ? View<
        Type,
        Keys,
        Exclude<KeysOf<Type>, Keys | Exclude<SingleKeys<Type>, Possible>>,
        Type['prototype'],
        Members
      >
    : View<Type, Keys, Exclude<KeysOf<Type>, Keys>, Type['prototype'], Listed<Type>>
  : View<Type, Keys, Exclude<Possible, Keys>, Members, Members>;

/**
 * What `except` gives: an enum without the members that were `Given`.
 *
 * @example
 * const Editable: ExceptView<typeof Status, ['VOID']> = except(Status, 'VOID');
 */
export type ExceptView<Type extends AnyEnum, Given extends readonly unknown[]> = Except<
  Type,
  SurelyPicked<Type, Given>,
  KeysFor<Type, Picked<Type, Given[number]>>
> &
  IsView;

type Except<
  Type extends AnyEnum,
  Gone,
  Touched,
  Left = Exclude<KeysOf<Type>, KeysFor<Type, Gone>>,
  Kept = Type extends OfAFlag
    ? [Touched] extends [SingleKeys<Type>]
      ? Exclude<SingleKeys<Type>, Touched>
      : never
    : Exclude<KeysOf<Type>, Touched>,
> = View<
  Type,
  Kept,
  Exclude<Left, Kept>,
  Exclude<Type['prototype'], Gone>,
  Type extends OfAFlag ? Picked<Type, Text<Left>> : Exclude<Listed<Type>, Gone>
>;

/** The types that the values of an open enum have. */
type Widened<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends bigint
      ? bigint
      : unknown extends Value
        ? string | number | bigint
        : never;

/** Nothing for an enum that can be opened, and a demand that cannot be met for any other. */
export type Openable<Type extends AnyEnum> = [Widened<Type['prototype']['value']>] extends [never]
  ? { 'an open enum needs values that are text or numbers': never }
  : Type extends Definition<unknown, unknown, { '~kind': { aliases: false } }, unknown>
    ? { 'a NoAliasEnum has no look-up by value to open': never }
    : unknown;

/**
 * What an open enum makes of a value that it does not know.
 *
 * @example
 * const isNew = (status: Status | UnknownMember<string>) => status.name === null;
 */
export interface UnknownMember<Value = string | number | bigint, Enum = unknown> extends AnyMember {
  readonly name: null;
  readonly value: Value;
  /** Only for the compiler. */
  readonly '~enum': Enum;
}

/** An unknown member has the methods of the others. No constructor gave it their fields. */
type Behaviour<Member, Keys extends keyof Member = Exclude<keyof Member, keyof UnknownMember>> = [
  Keys,
] extends [never]
  ? unknown
  : {
      readonly [Key in Keys as Member[Key] extends CallableFunction ? Key : never]: Member[Key];
    } & {
      readonly [Key in Keys as Member[Key] extends CallableFunction ? never : Key]?: Member[Key];
    };

type UnknownOf<Member extends AnyMember> = UnknownMember<
  Widened<Member['value']>,
  Member['~enum' & keyof Member]
> &
  Behaviour<Member>;

/**
 * What `openEnum` gives: an enum whose look-ups may also give an {@link UnknownMember}.
 *
 * @example
 * const Wire: OpenView<typeof Status> = openEnum(Status);
 */
export type OpenView<Type extends AnyEnum> = View<
  Type,
  KeysOf<Type>,
  never,
  | Type['prototype']
  | (Type extends OfAFlag ? never : UnknownOf<Exclude<Type['prototype'], { readonly name: null }>>),
  Listed<Type>
> &
  IsView;
