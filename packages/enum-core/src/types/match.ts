// The compiler works out the type of `arms` again for each arm, so the checks that look at all of
// the names are on `this`.

/** A member whose enum the compiler does not know, as `this` is in a base class. */
export type Unbranded = { readonly name: unknown; readonly '~enum'?: undefined };

/** What `match` needs to know of a member. */
export type Named = { readonly name: string | null; readonly '~enum'?: unknown };

/** Every name in a member's enum. */
type NamesIn<Self extends Named> = Self['~enum'] extends { names(name: infer Names): void }
  ? Names
  : string;

/** Each member of a union under its name, built once so that an arm need not search. */
type ByName<Self extends Named> = { [Each in Self as Each['name'] & string]: Each };

/** The arm for a name. */
type Arm<Self extends Named, Name extends string, Result> = (
  member: (ByName<Self> & Record<string, Self>)[Name],
) => Result;

/** An arm for each name that a member may have. */
export type EveryArm<Self extends Named, Result> = {
  [Name in Self['name'] & string]: Arm<Self, Name, Result>;
};

/** Arms for some of those names. */
export type SomeArms<Self extends Named, Result> = {
  [Name in Self['name'] & string]?: Arm<Self, Name, Result>;
};

/** The members that the fallback receives. */
export type Unmatched<Self, Names> = Self extends { name: Names } ? never : Self;

/** Nothing if the member's name is one of a known few, and otherwise a demand that cannot be met. */
export type Closed<Self extends Named, Names = Self['name']> = string extends Names
  ? Open
  : null extends Names
    ? Open
    : unknown;

type Open = { 'an open enum or a flag needs a fallback': never };

/** Refuses an arm whose name is not in the enum. */
export type KnownArms<
  Self extends Named,
  Arms,
  Names = NamesIn<Self>,
> = `${keyof Arms & (string | number)}` extends Names
  ? unknown
  : { 'no member has the name of this arm': Exclude<keyof Arms, Names> };

/** What an arm returns. */
export type ArmResult<Each> = Each extends (member: never) => infer Result ? Result : never;
