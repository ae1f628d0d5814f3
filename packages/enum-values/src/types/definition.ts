/** What an enum is defined from: text, a list of names, or an object with written values. */
export type Source<Value> =
  string | readonly string[] | { readonly [name: string]: Value | string };

type Words<Text, Found extends string[] = []> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, [...Found, Word]>
  : [...Found, Text & string];
type List<From> = From extends string ? Words<From> : From extends readonly string[] ? From : never;

/** The options of every value enum. */
export type Options<From> = {
  readonly labels?: { readonly [Name in keyof StrEnum<From>]?: string };
};

export type StrEnum<From> = From extends string | readonly string[]
  ? { readonly [Name in List<From>[number]]: Lowercase<Name> }
  : From;
export type IntEnum<From, _Start> = From extends string | readonly string[]
  ? { readonly [Name in List<From>[number]]: number }
  : From;
export type IntFlag<From, Big> = IntEnum<From, 1> & {
  readonly [key: `~flag${string}`]: Big extends true ? bigint : number;
};
