// Every table here costs a few steps for each member. `keyof` costs a step for each key whenever it
// is written, so it is taken once, as a type parameter's default, and never inside a mapped type.
import type { AliasMarker } from './markers.ts';
import type { Part } from './source.ts';
import type { ArgsOf, At, AutoFor, Generates, Rules, RulesOf, ValueOf } from './value.ts';

/** Text that two literal values share only if they are equal. `never` for any other value. */
type Key<Value> = Value extends number
  ? `${number}` extends `${Value}`
    ? never
    : `${Value}`
  : Value extends string | bigint | boolean | null
    ? Record<never, never> extends Record<`${Value}`, 1>
      ? never
      : Value extends string
        ? `"${Value}`
        : Value extends bigint
          ? `${Value}`
          : Keyword<Value>
    : Value extends readonly [infer Head, ...infer Rest]
      ? Rest['length'] extends 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7
        ? Single<Head, `[${Key<Head>},${Key<Rest>}`>
        : never
      : Value extends readonly []
        ? ']'
        : never;

/** The text of a boolean or of `null`. A template for it in `Key` crashes TypeScript 7.1. */
type Keyword<Value> = Value extends true ? 'true' : Value extends false ? 'false' : 'null';

/** `Then`, unless `Value` is a union: keys for every mix of several would be too many. */
type Single<Value, Then, All = Value> = Value extends unknown
  ? [All] extends [Value]
    ? Then
    : never
  : never;

/** A value's key in an enum from `convert`, where any two that are not literals may be equal. */
type LooseKey<Value> = [Key<Value>] extends [never] ? '?' : Key<Value>;

/** A table that may be indexed by any name, and so needs no `keyof`. */
export type Table<Value = unknown> = { [key: PropertyKey]: Value };

/** A name as text, which a key such as `404` is not. */
type Text<Name> = Name extends number ? `${Name}` : Name;

/** For each name, the names that have its key: its own, and those of its possible aliases. */
type Peers<
  Keys,
  // With the table last, each look-up would go through all of the keys again.
  Groups extends Table = Table<never> & { [Name in keyof Keys as Keys[Name] & string]: Name },
> = { [Name in keyof Keys]: Name | Groups[Keys[Name] & string] };

/** Each name's key. */
type KeysOf<Values, R extends Rules, Converted> = R['kind']['aliases'] extends false
  ? { [Name in keyof Values]: never }
  : Converted extends true
    ? { [Name in keyof Values]: LooseKey<Values[Name]> }
    : { [Name in keyof Values]: Key<Values[Name]> };

/** The name that a chain of `aliasOf` ends at. */
type Target<Entries extends Table, Name extends PropertyKey> =
  Entries[Name] extends AliasMarker<readonly [infer Next extends string]>
    ? Target<Entries, Next>
    : Name;

/** For each name, the names that its member may have been defined by. */
type Definers<Entries, Same> = [
  Extract<Entries[keyof Entries], AliasMarker> | Extract<keyof Entries, number>,
] extends [never]
  ? Same
  : { [Name in keyof Entries]: Text<(Same & Table)[Target<Entries & Table, Name>]> };

/** An object type whose properties are all there. */
export type Present<Type> = undefined extends Type[keyof Type] ? Required<Type> : Type;

/** The value under each name. A body of nothing but plain values is that table already. */
type ValuesOf<Entries, R extends Rules> = Entries[keyof Entries] extends R['plain']
  ? Entries
  : { [Name in keyof Entries]: ValueOf<R, AutoFor<R, Name>, Entries[Name]> };

/** A member's arguments, after its value where that is none of them. */
type AllValues<
  R extends Rules,
  Args,
  Items extends readonly unknown[] = Extract<Args, readonly unknown[]>,
> =
  Generates<R> extends true
    ? readonly [AutoFor<R, string>, ...Items]
    : R['toValue'] extends (...args: never) => infer Value
      ? Args | readonly [Value, ...Items]
      : Args;

/** The attributes that `init`, or the kind, makes of a member's arguments. */
type Fields<R extends Rules, Args, Init = R['init']> = (Init extends readonly string[]
  ? {
      readonly [Index in keyof Init & `${number}` as Exclude<Init[Index] & string, 'value'>]: At<
        Args,
        Index
      >;
    }
  : unknown) &
  (string extends R['kind']['argsAs']
    ? unknown
    : { readonly [Name in R['kind']['argsAs']]: AllValues<R, Args> });

/** What is known of the members of a body, as tables by name. */
export interface Tables {
  /** The body without its other entries. A name is optional here if it is in the body. */
  entries: unknown;
  /** The names that members have, which an `aliasOf`'s is not. */
  names: unknown;
  definers: Table<string>;
  values: Table;
  args: Table;
  rules: Rules;
}

type TablesFrom<
  Own,
  R extends Rules,
  Converted,
  Entries = Present<Own>,
  Values = ValuesOf<Entries, R>,
  Defined = Definers<Entries, Peers<KeysOf<Values, R, Converted>>>,
> = {
  entries: Own;
  names: Defined[keyof Defined];
  definers: Defined & Table<string>;
  values: Values & Table;
  args: { [Name in keyof Entries]: ArgsOf<R, AutoFor<R, Name>, Entries[Name]> } & Table;
  rules: R;
};

/** The tables of a definition. */
export type TablesOf<Body, Base, Options> = TablesFrom<
  Part<Body, 'member'>,
  RulesOf<Body, Base, Options>,
  Options extends { '~converted': true } ? true : false
>;

/** The fields of the member that one of `Names` defined. */
export type FieldsOf<T extends Tables, Names extends string> = Fields<T['rules'], T['args'][Names]>;

/** What is known of the member that one of `Names` defined. */
type Facts<T extends Tables, Names extends string> = {
  name: Names;
  value: T['values'][Names];
  args: T['args'][Names];
  fields: FieldsOf<T, Names>;
  /** Whether it is an `aliasOf` several members, which has no fields. */
  combined: (T['entries'] & Table)[Names] extends AliasMarker ? true : false;
};

type FactsFrom<T extends Tables, Entries = T['entries']> = {
  readonly [Name in keyof Entries]: Facts<T, T['definers'][Name]>;
};

/**
 * For each name of a member or an alias, that member's `name`, `value`, `args`, the `fields` from
 * `init`, and whether it is `combined` from others.
 *
 * @example
 * type Red = MemberFacts<{ RED: 1 }, typeof Enum, {}>['RED']['value']; // 1
 */
export type MemberFacts<Body, Base, Options> = FactsFrom<TablesOf<Body, Base, Options>>;
