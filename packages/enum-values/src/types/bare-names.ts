// The members of a source without written values, as a union of `[name, value]` pairs.
import type { Double, IsWide, Next, Widen } from './arithmetic.ts';

/** A source that leaves the values to the enum: names in a text or a list. */
export type BareNames = string | readonly string[];

/** What `splitNames` splits at: a comma, and all that `\s` matches. */
// biome-ignore format: a table
type Separator =
  | ',' | ' ' | '\t' | '\n' | '\v' | '\f' | '\r' | '\u00a0' | '\u1680' | '\u2000' | '\u2001' | '\u2002' | '\u2003'
  | '\u2004' | '\u2005' | '\u2006' | '\u2007' | '\u2008' | '\u2009' | '\u200a' | '\u2028' | '\u2029' | '\u202f'
  | '\u205f' | '\u3000' | '\ufeff';

/** The separators that a text has. Only those are tried for each name. */
type SeparatorsIn<Text, Each extends string = Separator> = Each extends unknown
  ? Text extends `${string}${Each}${string}`
    ? Each
    : never
  : never;

/** The text before the first separator, and the text after it. */
type Cut<Text, All extends string, Each extends string = All> = Each extends unknown
  ? Text extends `${infer Word}${Each}${infer Rest}`
    ? Word extends `${string}${All}${string}`
      ? never
      : [Word, Rest]
    : never
  : never;

/** How one value follows another. */
export type Step = 'count' | 'bit';

type After<Value, By> = By extends 'bit' ? Double<Value> : Next<Value>;

// The compiler follows a recursion for 1,000 steps, so names are taken 500 at a time, 20 times over.

/** Takes names off a text that ends in a separator. It gives their pairs, the rest and the next value. */
type TakeWords<Text, All extends string, Value, By, Steps = 0, Found = never> = Text extends ''
  ? [Found, Text, Value]
  : Steps extends 500
    ? [Found, Text, Value]
    : Cut<Text, All> extends [infer Word, infer Rest]
      ? Word extends ''
        ? TakeWords<Rest, All, Value, By, Next<Steps>, Found>
        : TakeWords<Rest, All, After<Value, By>, By, Next<Steps>, Found | [Word, Value]>
      : never;

type FromText<Text, All extends string, Value, By, Rounds = 0, Found = never> = Text extends ''
  ? Found
  : Rounds extends 20
    ? Found | [string, Widen<Value>]
    : TakeWords<Text, All, Value, By> extends [infer More, infer Rest, infer Following]
      ? FromText<Rest, All, Following, By, Next<Rounds>, Found | More>
      : never;

/** Takes names off a list, from an index. It gives their pairs, the next index and the next value. */
type TakeItems<
  List extends readonly string[],
  Index,
  Value,
  By,
  Steps = 0,
  Found = never,
> = Index extends List['length']
  ? [Found, Index, Value]
  : Steps extends 500
    ? [Found, Index, Value]
    : TakeItems<
        List,
        Next<Index>,
        After<Value, By>,
        By,
        Next<Steps>,
        Found | [List[Index & number], Value]
      >;

type FromList<
  List extends readonly string[],
  Value,
  By,
  Index = 0,
  Found extends Pair = never,
> = Index extends List['length']
  ? Found
  : Index extends 10_000
    ? Found | [Exclude<List[number], Found[0]>, Widen<Value>]
    : TakeItems<List, Index, Value, By> extends [
          infer More extends Pair,
          infer Rest,
          infer Following,
        ]
      ? FromList<List, Following, By, Rest, Found | More>
      : never;

type Pair = [name: string, value: unknown];

/** Whether a text is known, as `string` and `` `A ${string}` `` are not. */
type IsLiteral<Text extends string> =
  Record<never, never> extends Record<Text, true> ? false : true;

/** A pair for each name. The first has the value `First`, and the others follow `By` a step. */
export type Pairs<Names, First, By extends Step> = (
  Names extends readonly string[]
    ? IsWide<Names['length']> extends true
      ? [Names[number], Widen<First>]
      : FromList<Names, First, By>
    : Names extends string
      ? IsLiteral<Names> extends true
        ? FromText<`${Names} `, SeparatorsIn<`${Names} `>, First, By>
        : [string, Widen<First>]
      : never
) extends infer All extends Pair
  ? All
  : never;

/** The names alone. */
export type NamesIn<Names> = Names extends readonly string[]
  ? Names[number]
  : Pairs<Names, number, 'count'>[0];
