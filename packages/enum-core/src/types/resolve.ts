import type { AliasMarker } from '../markers.ts';
import type { AnyMember, ValuedMember } from './member.ts';
import type { Part, RoleOf } from './source.ts';
import type { ArgsOf, At, Rules, RulesOf, ValueOf } from './value.ts';

/** Text that two literal values share only if they are equal. `never` for any other value. */
type Key<Value> = Value extends string | number | bigint | boolean | null
  ? Record<never, never> extends Record<`${Value}`, 1>
    ? never
    : `${Value extends string ? '"' : '#'}${Value}`
  : Value extends readonly [infer Head, ...infer Rest]
    ? Rest['length'] extends 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7
      ? Single<Head, `[${Key<Head>},${Key<Rest>}`>
      : never
    : Value extends readonly []
      ? ']'
      : never;

/** `Then`, unless `Value` is a union: keys for every mix of several would be too many. */
type Single<Value, Then, All = Value> = Value extends unknown
  ? [All] extends [Value]
    ? Then
    : never
  : never;

/** The entry under a name, which may be optional. */
type EntryAt<Body, Name> = Exclude<Body[Name & keyof Body], undefined>;

/** A member's key. In an enum from `convert`, any two values that are not literals may be equal. */
type KeyFor<R extends Rules, Options, Name, Entry> = R['kind']['aliases'] extends false
  ? never
  : [Key<ValueOf<R, Name, Entry>>] extends [never]
    ? Options extends { '~converted': true }
      ? Entry extends AliasMarker
        ? never
        : '?'
      : never
    : Key<ValueOf<R, Name, Entry>>;

/** For each key, the names that have it. */
type Groups<Body, R extends Rules, Options> = {
  [Name in keyof Body as RoleOf<Body[Name]> extends 'member'
    ? KeyFor<R, Options, Name, EntryAt<Body, Name>>
    : never]-?: Name;
};

/** The names that the member under `Name` may have been defined by. */
type Definers<Body, R extends Rules, Options, Name> =
  EntryAt<Body, Name> extends AliasMarker<readonly [infer Target extends string]>
    ? Target extends keyof Body
      ? Definers<Body, R, Options, Target>
      : never
    : Name | Grouped<Groups<Body, R, Options>, KeyFor<R, Options, Name, EntryAt<Body, Name>>>;

type Grouped<Table, Key> = Key extends keyof Table ? Table[Key] : never;

/** The attributes that `init`, or the kind, makes of a member's arguments. */
type Fields<R extends Rules, Args, Init = R['init']> = (Init extends readonly string[]
  ? {
      readonly [Index in keyof Init & `${number}` as Exclude<Init[Index] & string, 'value'>]: At<
        Args,
        Index
      >;
    }
  : unknown) &
  (string extends R['kind']['argsAs'] ? unknown : { readonly [Name in R['kind']['argsAs']]: Args });

/** What is known of the member that one of `Names` defined. */
type Facts<Body, R extends Rules, Names> = {
  name: `${Names & (string | number)}`;
  value: Names extends unknown ? ValueOf<R, Names, EntryAt<Body, Names>> : never;
  args: Names extends unknown ? ArgsOf<R, Names, EntryAt<Body, Names>> : never;
  fields: Fields<R, Facts<Body, R, Names>['args']>;
  /** Whether it is an `aliasOf` several members, which has no fields. */
  combined: EntryAt<Body, Names> extends AliasMarker ? true : false;
};

/**
 * For each name of a member or an alias, that member's `name`, `value`, `args`, the `fields` from
 * `init`, and whether it is `combined` from others.
 *
 * @example
 * type Red = MemberFacts<{ RED: 1 }, typeof Enum, {}>['RED']['value']; // 1
 */
export type MemberFacts<Body, Base, Options> = {
  readonly [Name in keyof Part<Body, 'member'>]: Facts<
    Body,
    RulesOf<Body, Base, Options>,
    Definers<Body, RulesOf<Body, Base, Options>, Options, Name>
  >;
};

/** An object type, or `unknown` if it is empty, which keeps it out of an intersection's tooltip. */
export type OrNothing<Type> = [keyof Type] extends [never] ? unknown : Type;

/**
 * What members have from the body: its methods, getters and non-members.
 *
 * @example
 * type Added = BodyBehaviour<{ RED: 1; shout(): string }>; // { shout(): string }
 */
export type BodyBehaviour<Body> = OrNothing<{
  readonly [Name in keyof Body as RoleOf<Body[Name]> extends 'method' | 'getter'
    ? Name
    : RoleOf<Body[Name]> extends 'attribute'
      ? Exclude<Name, keyof AnyMember>
      : never]: Body[Name] extends { '~marker': 'property'; get(member: never): infer Value }
    ? Value
    : Body[Name] extends { '~marker': string; value: infer Value }
      ? Value
      : Body[Name];
}>;

/** An instance of a base. */
export type InstanceOf<Base> = Base extends abstract new (
  ...args: never
) => infer Instance
  ? Instance
  : Base['prototype' & keyof Base];

/** What members have from their base, beyond what every member has. */
export type BaseBehaviour<Instance> = [keyof Instance, ValuedMember<never>] extends [
  keyof AnyMember,
  Instance,
]
  ? unknown
  : Instance;
