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

type Pair = [name: string, value: unknown];

/** Pairs for five names, and the value after them. */
type Five<A, B, C, D, E, First, By, Values extends unknown[] = Run<First, By>> = [
  [A, Values[0]] | [B, Values[1]] | [C, Values[2]] | [D, Values[3]] | [E, Values[4]],
  Values[5],
];

/** A value and the five after it. */
type Run<A, By, B = After<A, By>, C = After<B, By>, D = After<C, By>, E = After<D, By>> = [
  A,
  B,
  C,
  D,
  E,
  After<E, By>,
];

// The compiler follows a recursion for 1,000 steps, so a long source is taken in rounds. Five names
// at a step are what keep `npm run bench:compiler` within its targets.

/** Takes names off a text that ends in a separator. It gives their pairs, the rest and the next value. */
type TakeWords<
  Text,
  All extends string,
  Gap extends string,
  Value,
  By,
  Steps = 0,
  Found = never,
> = Steps extends 200
  ? [Found, Text, Value]
  : Text extends `${infer A}${Gap}${infer B}${Gap}${infer C}${Gap}${infer D}${Gap}${infer E}${Gap}${infer Rest}`
    ? `${A}${B}${C}${D}${E}` extends `${string}${All}${string}`
      ? TakeWord<Text, All, Gap, Value, By, Steps, Found>
      : '' extends A | B | C | D | E
        ? TakeWord<Text, All, Gap, Value, By, Steps, Found>
        : Five<A, B, C, D, E, Value, By> extends [infer More, infer Following]
          ? TakeWords<Rest, All, Gap, Following, By, Next<Steps>, Found | More>
          : never
    : TakeWord<Text, All, Gap, Value, By, Steps, Found>;

/** One step of `TakeWords` where the text does not go on with five names and the same gap after each. */
type TakeWord<
  Text,
  All extends string,
  Gap extends string,
  Value,
  By,
  Steps,
  Found,
> = Text extends ''
  ? [Found, Text, Value]
  : Cut<Text, All> extends [infer Word, infer Rest]
    ? Word extends ''
      ? TakeWords<Rest, All, Gap, Value, By, Next<Steps>, Found>
      : TakeWords<Rest, All, Gap, After<Value, By>, By, Next<Steps>, Found | [Word, Value]>
    : never;

type InRounds<
  Text,
  All extends string,
  Gap extends string,
  Value,
  By,
  Rounds = 0,
  Found = never,
> = Text extends ''
  ? Found
  : Rounds extends 25
    ? Found | [string, Widen<Value>]
    : TakeWords<Text, All, Gap, Value, By> extends [infer More, infer Rest, infer Following]
      ? InRounds<Rest, All, Gap, Following, By, Next<Rounds>, Found | More>
      : never;

type FromText<
  Text extends string,
  Value,
  By,
  Gap extends string = Text extends `${string}, ${string}` ? ', ' : ' ',
> = InRounds<`${Text}${Gap}`, SeparatorsIn<`${Text}${Gap}`>, Gap, Value, By>;

/** Takes names off a list, from the index `At[0]`. It gives their pairs, the next index and the next value. */
type TakeItems<
  List extends readonly string[],
  At extends unknown[],
  Value,
  By,
  Steps = 0,
  Found = never,
> = Steps extends 200
  ? [Found, At[0], Value]
  : At extends [
        infer A extends number,
        infer B extends number,
        infer C extends number,
        infer D extends number,
        infer E extends number,
        infer Index,
      ]
    ? Five<List[A], List[B], List[C], List[D], List[E], Value, By> extends [
        infer More,
        infer Following,
      ]
      ? List['length'] extends A | B | C | D | E
        ? [Found | Exclude<More, [undefined, unknown]>, List['length'], Value]
        : TakeItems<List, Run<Index, 'count'>, Following, By, Next<Steps>, Found | More>
      : never
    : never;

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
    : TakeItems<List, Run<Index, 'count'>, Value, By> extends [
          infer More extends Pair,
          infer Rest,
          infer Following,
        ]
      ? FromList<List, Following, By, Rest, Found | More>
      : never;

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
        ? FromText<Names, First, By>
        : [string, Widen<First>]
      : never
) extends infer All extends Pair
  ? All
  : never;

/** The names alone. */
export type NamesIn<Names> = Names extends readonly string[]
  ? Names[number]
  : Pairs<Names, number, 'count'>[0];
