import type { ArgsOfBase } from './any-base.ts';
import type { AliasMarker } from './markers.ts';
import type { AnyMember } from './member.ts';
import type { Present } from './resolve.ts';
import type { BodyOf, Part, RoleOf, Without } from './source.ts';
import type { ArgsOf, At, AutoFor, Generates, Rules, RulesOf, Setting, ValueAt } from './value.ts';

/** A demand that the entry cannot meet, so that the compiler's error shows what was expected. */
export type Expected<What> = { readonly expected: What };

/** Refuses the keys of an object that are not among `Keys`. */
export type Only<Type, Keys> = [Exclude<keyof Type, Keys>] extends [never]
  ? unknown
  : { readonly [Key in Exclude<keyof Type, Keys>]: never };

/** A parameter that takes the read-only arrays which a literal entry is inferred to have. */
type Loosened<Type> = Type extends CallableFunction
  ? Type
  : Type extends object
    ? Type | { readonly [Key in keyof Type]: Loosened<Type[Key]> }
    : Type;

/** Checks arguments against parameters. A function that declares none may be given any. */
type Fits<Args, Params, Extra extends unknown[] = []> = Params extends readonly []
  ? unknown
  : Params extends readonly unknown[]
    ? [Args] extends [Loosened<[...Params, ...Extra]> | Loosened<Params>]
      ? unknown
      : Expected<Params>
    : unknown;

/** Checks the count of arguments against `init`. */
type FitsInit<Args, Init> = Init extends readonly string[]
  ? [Args] extends [{ length: Init['length'] }]
    ? unknown
    : number extends Args['length' & keyof Args]
      ? unknown
      : Expected<Init>
  : unknown;

/** Checks the argument that a typed kind takes as the value. */
type FitsKind<R extends Rules, Args, Accepts = R['kind']['accepts']> = R['toValue'] extends (
  ...args: infer Params
) => unknown
  ? Fits<Args, Params, unknown[]>
  : unknown extends Accepts
    ? unknown
    : Generates<R> extends true
      ? unknown
      : string[] extends R['init']
        ? unknown
        : At<Args, R['init'] extends undefined ? '0' : ValueAt<R['init']>> extends
              | Accepts
              | (AnyMember & { value: Accepts })
          ? unknown
          : Expected<Accepts>;

type CheckArgs<R extends Rules, Base, Args> = Fits<Args, ArgsOfBase<Base>> &
  Fits<Args, R['kind']['args']> &
  FitsInit<Args, R['init']> &
  FitsKind<R, Args>;

/** `unknown` if an entry is right, and otherwise what it should have been. */
export type CheckEntry<R extends Rules, Base, Names, Entry> = [Entry] extends [AliasMarker]
  ? AliasMarker<
      R['kind']['combines'] extends true ? readonly (Names & string)[] : readonly [Names & string]
    >
  : [Entry] extends [undefined]
    ? Expected<'a value'>
    : RoleOf<Entry> extends 'member'
      ? CheckArgs<R, Base, ArgsOf<R, AutoFor<R, string>, Entry>>
      : unknown;

/** The names that no member may have. */
export type Reserved = 'prototype' | '__proto__' | '';

/** The entries that are wrong. Where the base has no constructor, `Safe` ones need no check. */
type Wrong<R extends Rules, Base, Names, Entry, Safe> = Entry extends Safe
  ? never
  : Entry extends CheckEntry<R, Base, Names, Entry>
    ? never
    : [Entry];

/** `unknown` if a body is right, and otherwise what each entry should have been. */
type CheckBody<Body, R extends Rules, Base, Names> = [
  | Extract<keyof Body, Reserved>
  | Wrong<
      R,
      Base,
      Names,
      Present<Body>[keyof Body],
      unknown[] extends ArgsOfBase<Base> & R['kind']['args'] ? R['plain'] : never
    >,
] extends [never]
  ? unknown
  : {
      readonly [Name in keyof Body]: Name extends Reserved
        ? Expected<'another name'>
        : CheckEntry<R, Base, Names, Body[Name]>;
    };

/** What a source must also be for its entries to be right. `Whole` has the earlier entries too. */
export type CheckSource<From, Base, Options, Whole = BodyOf<From>> = From extends unknown
  ? CheckBody<
      Without<BodyOf<From>, Setting<Base, Options, 'ignore'>>,
      RulesOf<Whole, Base, Options>,
      Base,
      keyof Part<Whole, 'member'>
    > extends infer Demand
    ? From extends string | Iterable<unknown>
      ? BodyOf<From> extends Demand
        ? unknown
        : Expected<Demand>
      : Demand
    : never
  : never;
