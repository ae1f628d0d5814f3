import type { KindTypes } from './kinds.ts';
import type { AliasMarker, AutoMarker, CopiedMarker, MemberMarker } from './markers.ts';
import type { AnyMember } from './member.ts';
import type { NameList } from './source.ts';

/**
 * An option as it was given, or else the base's static of that name.
 *
 * @example
 * type Start = Setting<typeof Enum, { start: 0 }, 'start'>; // 0
 */
export type Setting<Base, Options, Key> = Key extends keyof Options
  ? Options[Key]
  : Key extends keyof Base
    ? Base[Key]
    : undefined;

/** How the enums from a base are typed. */
export type KindOf<Base> = Base extends { '~kind': infer Kind extends KindTypes }
  ? Kind
  : KindTypes;

/** What decides the values of one enum. */
export interface Rules {
  kind: KindTypes;
  /** The names in `init`, or `undefined`. */
  init: unknown;
  toValue: unknown;
  generator: unknown;
  start: unknown;
  /** `bigint` if an `auto()` may be one. */
  wide: unknown;
  /** The entries that are their own values. */
  plain: unknown;
}

/** The rules for a definition. Enums with the same settings share them, and what follows from them. */
export type RulesOf<Body, Base, Options> = RulesFrom<
  KindOf<Base>,
  Setting<Base, Options, 'init'>,
  Setting<Base, Options, 'toValue'>,
  Setting<Base, Options, 'generateNextValue'>,
  Setting<Base, Options, 'start'>,
  Widens<Body[keyof Body] | Setting<Base, Options, 'start'>>
>;

type RulesFrom<Kind extends KindTypes, Init, ToValue, Generator, Start, Wide> = {
  kind: Kind;
  init: [Init] extends [undefined] ? undefined : NameList<Exclude<Init, undefined>>;
  toValue: ToValue;
  generator: Generator;
  start: Start;
  wide: Wide;
  plain: [Init | ToValue] extends [undefined]
    ? Kind['takes'] extends 'generated' | 'data'
      ? never
      : (string | number | bigint | boolean | null) & Kind['value']
    : never;
};

type Widens<Entry> = Entry extends bigint | readonly [bigint, ...unknown[]] | CopiedMarker<bigint>
  ? bigint
  : never;

/** The value of an `auto()`. */
export type AutoFor<R extends Rules, Name> = R['generator'] extends (...args: never) => infer Value
  ? Value
  : R['kind']['casing'] extends 'lower'
    ? Lowercase<Name & string>
    : R['kind']['casing'] extends 'upper'
      ? Uppercase<Name & string>
      : number | R['wide'];

/** Where `init` names the value, as a key of the arguments. */
export type ValueAt<Init> = Init extends readonly string[]
  ? { [At in keyof Init]: Init[At] extends 'value' ? At : never }[number]
  : never;

/** Whether the value is generated and is none of the arguments. */
export type Generates<R extends Rules> = [ValueAt<R['init']>, R['toValue']] extends [
  never,
  undefined,
]
  ? R['kind']['takes'] extends 'generated'
    ? true
    : R['init'] extends undefined
      ? false
      : R['kind']['typed'] extends true
        ? true
        : R['start'] extends undefined
          ? false
          : true
  : false;

/** An entry with each `auto()` in it replaced. */
type Filled<Entry, Auto> = Entry extends AutoMarker
  ? Auto
  : Entry extends readonly unknown[]
    ? [Extract<Entry[number], AutoMarker>] extends [never]
      ? Entry
      : { [At in keyof Entry]: Entry[At] extends AutoMarker ? Auto : Entry[At] }
    : Entry;

type Listed<Entry> = Entry extends readonly unknown[] ? Entry : readonly [Entry];

/** Arguments with the generated value in its place, if they are one short of `init`. */
type Completed<Init, Args, Auto> = Init extends readonly [infer Name, ...infer Names]
  ? Name extends 'value'
    ? Args extends readonly unknown[] & { length: Names['length'] }
      ? readonly [Auto, ...Args]
      : Args
    : Args extends readonly [infer Head, ...infer Rest]
      ? readonly [Head, ...Extract<Completed<Names, Rest, Auto>, readonly unknown[]>]
      : Args
  : Args;

/** The arguments that an entry gives to the constructor. */
export type ArgsOf<R extends Rules, Auto, Entry> = Entry extends CopiedMarker
  ? Completed<R['init'], Entry['args'], Entry['value']>
  : Entry extends MemberMarker
    ? ArgsOf<R, Auto, Entry['value']>
    : Completed<
        R['init'],
        [Entry, Generates<R>] extends [AutoMarker, true]
          ? []
          : [Entry, 'value'] extends [AutoMarker, Extract<R['init'], readonly string[]>[number]]
            ? []
            : Listed<Filled<Entry, Auto>>,
        Auto
      >;

/** A value as a typed kind keeps it. */
type Cast<Kind extends KindTypes, Value> = Kind['typed'] extends true
  ? Value extends Kind['value']
    ? Value
    : Value extends AnyMember & { value: Kind['value'] }
      ? Value['value']
      : Kind['converted']
  : Value;

/** An argument by its position. */
export type At<Args, Index> = Index extends keyof Args ? Args[Index] : Args[number & keyof Args];

/** The value where `toValue` does not decide it. */
type Natural<R extends Rules, Auto, Entry> = [ValueAt<R['init']>] extends [never]
  ? Generates<R> extends true
    ? Auto
    : string[] extends R['init']
      ? R['kind']['value']
      : R['kind'] extends { typed: true } | { takes: 'first' }
        ? At<Listed<Filled<Entry, Auto>>, '0'>
        : R['kind']['takes'] extends 'data'
          ? R['kind']['value']
          : Filled<Entry, Auto>
  : At<ArgsOf<R, Auto, Entry>, ValueAt<R['init']>>;

/** The value of an `aliasOf`, which must not look like a literal that another member has. */
type Combined<R extends Rules> = R['kind']['combines'] extends true ? R['kind']['value'] : never;

/** The value of the member that an entry makes. */
export type ValueOf<R extends Rules, Auto, Entry> = Entry extends R['plain']
  ? Entry
  : Entry extends AliasMarker
    ? Combined<R>
    : Entry extends CopiedMarker
      ? Cast<R['kind'], Entry['value']>
      : Entry extends MemberMarker
        ? ValueOf<R, Auto, Entry['value']>
        : Cast<
            R['kind'],
            R['toValue'] extends (...args: never) => infer Value
              ? Value extends void
                ? Natural<R, Auto, Entry>
                : Value
              : Natural<R, Auto, Entry>
          >;
