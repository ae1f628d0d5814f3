/** A member whose enum the compiler does not know, as `this` is in a base class. */
export type Unbranded = { readonly name: unknown; readonly '~enum'?: undefined };

/** Every name in a member's enum. With `string` or `null` among them, the enum is open. */
type NamesIn<Self> = Self extends { '~enum': { names(name: infer Names): void } } ? Names : string;

/** The names that a member may have. */
type NameOf<Self> = Self['name' & keyof Self] & string;

/** Each member of a union under its name, built once so that an arm need not search. */
type ByName<Self> = { [Each in Self as NameOf<Each>]: Each };

/** The member that an arm receives. */
type Matched<Self, Name, Table = ByName<Self>> = Name extends keyof Table ? Table[Name] : Self;

/** The members that the fallback receives. */
export type Unmatched<Self, Names> = Self extends { name: Names } ? never : Self;

/** Nothing for a closed enum, and a demand that cannot be met for an open one. */
type Closed<Names> = string extends Names ? Open : null extends Names ? Open : unknown;
type Open = { 'an open enum or a flag needs a fallback': never };

/** An arm for every name that the member may have. */
export type AllArms<Self, Result> = {
  readonly [Name in NameOf<Self>]: (member: Matched<Self, Name>) => Result;
} & Closed<NamesIn<Self>>;

/** Arms for any of those names. */
export type SomeArms<Self, Result> = {
  readonly [Name in NameOf<Self>]?: (member: Matched<Self, Name>) => Result;
};

/** Refuses an arm whose name is not in the enum. */
export type KnownArms<Self, Arms> = {
  readonly [Name in Exclude<keyof Arms, NamesIn<Self>>]: never;
};

/** What any of the arms returns. */
export type ArmResults<Arms> = {
  [Name in keyof Arms]-?: Arms[Name] extends ((member: never) => infer Result) | undefined
    ? Result
    : never;
}[keyof Arms];
