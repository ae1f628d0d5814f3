import type {
  AnyEnum,
  BodyBehaviour,
  EnumShape,
  EnumStatics,
  Member,
  MemberFacts,
} from '@pyenum/enum-core';
import type { Label, Labelled } from '@pyenum/internal/labels';

/** The names that `match` takes. The `null` makes the enum open, so that it needs a fallback. */
type Arms<Facts> =
  NonNullable<Facts[keyof Facts]>['name' & keyof NonNullable<Facts[keyof Facts]>] | null;

/** One member, by its enum, its name and its value. */
type EnumMember<Facts> = Labelled<Facts>;

/** The entries of an enum, by its name. */
export type EntriesOf<Enum> = Labelled<Enum> & object;

/** Any member of an enum. */
type AnyMemberOf<Enum> = Labelled<Enum>;

/** One member, from the facts about it. */
type MemberFrom<Enum, Facts, Names, Behaviour> = Facts extends { name: string; value: unknown }
  ? EnumMember<
      Label<
        [Enum, Facts['name'], Facts['value']],
        Member<Enum, Facts['name'], Facts['value'], Names> & Behaviour
      >
    >
  : never;

/** What a look-up gives: any member, even one that the compiler has not seen added. */
export type Found<Name, Body, Base, Options, Value, Details> =
  // Without the condition, this alias would be the one that is printed.
  Body extends unknown
    ? AnyMemberOf<
        Label<
          [Name],
          Member<Name, string, Value, Arms<MemberFacts<Body, Base, Options>>> &
            Details &
            BodyBehaviour<Body>
        >
      >
    : never;

/** An enum whose named members are exact, and whose look-ups give `Any`. It adds `Statics`. */
export type OpenEnum<
  Name,
  Body,
  Base,
  Options,
  Details,
  Any,
  Statics,
  Facts = MemberFacts<Body, Base, Options>,
  Members = {
    readonly [Key in keyof Facts]: MemberFrom<
      Name,
      Facts[Key],
      Arms<Facts>,
      Details & BodyBehaviour<Body>
    >;
  },
  Values = {
    -readonly [Key in keyof Facts]: NonNullable<Facts[Key]>['value' &
      keyof NonNullable<Facts[Key]>];
  },
> = EnumShape<
  AnyEnum<Any, Any, Any, EnumStatics<Any, Any, Values> & Statics>,
  Members,
  Body,
  Base,
  Options
>;
