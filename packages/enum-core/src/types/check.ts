import type { AliasMarker } from '../markers.ts';
import type { ArgsOfBase } from './base.ts';
import type { AnyMember } from './member.ts';
import type { BodyOf, NameSet, Part, RoleOf } from './source.ts';
import type { ArgsOf, At, Generates, Rules, RulesOf, Setting, ValueAt } from './value.ts';

/** A demand that the entry cannot meet, so that the compiler's error shows what was expected. */
type Expected<What> = { readonly expected: What };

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
export type CheckEntry<R extends Rules, Base, Names, Name, Entry> = Name extends
  | 'prototype'
  | '__proto__'
  | ''
  ? Expected<'another name'>
  : [Entry] extends [AliasMarker]
    ? AliasMarker<
        R['kind']['combines'] extends true ? readonly (Names & string)[] : readonly [Names & string]
      >
    : [Entry] extends [undefined]
      ? Expected<'a value'>
      : RoleOf<Entry> extends 'member'
        ? CheckArgs<R, Base, ArgsOf<R, Name, Entry>>
        : unknown;

/** The entries of a body that are wrong, each with what it should have been. */
export type CheckBody<Body, Whole, Base, Options> = {
  readonly [Name in keyof Body]: Name extends NameSet<Setting<Base, Options, 'ignore'>>
    ? unknown
    : CheckEntry<
        RulesOf<Whole, Base, Options>,
        Base,
        keyof Part<Whole, 'member'>,
        Name,
        Body[Name]
      >;
};

/** What a source must also be for its entries to be right. `Whole` has the earlier entries too. */
export type CheckSource<From, Base, Options, Whole = BodyOf<From>> = From extends
  | string
  | Iterable<unknown>
  ? BodyOf<From> extends CheckBody<BodyOf<From>, Whole, Base, Options>
    ? unknown
    : Expected<CheckBody<BodyOf<From>, Whole, Base, Options>>
  : CheckBody<From, Whole, Base, Options>;
