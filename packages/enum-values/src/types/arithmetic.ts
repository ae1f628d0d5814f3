// Sums on literal types. They work on decimal digits, so their cost does not grow with the number.
// Where an operand is no literal, or the result could not be one, it is `number` or `bigint`.
import type { Bits } from '../table/table.ts';

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** `number` for a number, and `bigint` for a bigint. */
export type Widen<Value> = Value extends bigint ? bigint : Value extends number ? number : never;

/**
 * Whether a type stands for endless values, as `number` does and `1 | 2` does not. It goes by their
 * text, since `number` is assignable to a native enum's member.
 */
export type IsWide<Value> = true extends (
  Value extends string | Bits
    ? `${number}` extends `${Value}`
      ? true
      : `${bigint}` extends `${Value}`
        ? true
        : false
    : false
)
  ? true
  : false;

/** Some digits as a literal of the same type as `Like`. */
export type Read<Digits, Like> = Like extends bigint
  ? Digits extends `${infer Value extends bigint}`
    ? Value
    : bigint
  : Digits extends `${infer Value extends number}`
    ? Value
    : number;

type Trim<Digits> = Digits extends `0${infer Rest extends `${Digit}${string}`}` ? Rest : Digits;

/** One more, in digits. A chain of tests costs the compiler half as much as a look-up for each digit. */
// biome-ignore format: a table
type Up<Digits> =
  Digits extends `${infer Head}0` ? `${Head}1` :
  Digits extends `${infer Head}1` ? `${Head}2` :
  Digits extends `${infer Head}2` ? `${Head}3` :
  Digits extends `${infer Head}3` ? `${Head}4` :
  Digits extends `${infer Head}4` ? `${Head}5` :
  Digits extends `${infer Head}5` ? `${Head}6` :
  Digits extends `${infer Head}6` ? `${Head}7` :
  Digits extends `${infer Head}7` ? `${Head}8` :
  Digits extends `${infer Head}8` ? `${Head}9` :
  Digits extends `${infer Head}9` ? `${Up<Head>}0` :
  Digits extends '' ? '1' : string;

/** One less, in digits. */
type Down<Digits, Last extends Digit = Digit> = Digits extends `${infer Head}0`
  ? `${Down<Head>}9`
  : Last extends unknown
    ? Digits extends `${infer Head}${Last}`
      ? `${Head}${[9, 0, 1, 2, 3, 4, 5, 6, 7, 8][Last]}`
      : never
    : never;

/** One more. */
export type Next<Value> = Value extends Bits
  ? `${Value}` extends `-${infer Size}`
    ? Read<Size extends '1' ? '0' : `-${Trim<Down<Size>>}`, Value>
    : Read<Up<`${Value}`>, Value>
  : never;

/** A digit of the double depends only on its own digit, and on whether the next one carries. */
type Twice<
  Digits,
  Done extends string = '',
> = Digits extends `${infer First extends Digit}${infer Rest}`
  ? Twice<
      Rest,
      `${Done}${(Rest extends `${5 | 6 | 7 | 8 | 9}${string}`
        ? [1, 3, 5, 7, 9, 1, 3, 5, 7, 9]
        : [0, 2, 4, 6, 8, 0, 2, 4, 6, 8])[First]}`
    >
  : Trim<Done>;

type Odd = `${string}${1 | 3 | 5 | 7 | 9}`;

/** A digit of the half depends only on its own digit, and on whether the one before is odd. */
type Half<
  Digits,
  Before = '0',
  Done extends string = '',
> = Digits extends `${infer First extends Digit}${infer Rest}`
  ? Half<
      Rest,
      `${First}`,
      `${Done}${(Before extends Odd ? [5, 5, 6, 6, 7, 7, 8, 8, 9, 9] : [0, 0, 1, 1, 2, 2, 3, 3, 4, 4])[First]}`
    >
  : Trim<Done>;

type Skip<Text> =
  Text extends `${infer _1}${infer _2}${infer _3}${infer _4}${infer _5}${infer Rest}` ? Rest : '';

/** Whether a value is no literal, or has more than 40 digits, which is past 128 bits. */
type IsPastReach<Value extends Bits> =
  IsWide<Value> extends true
    ? true
    : Skip<Skip<Skip<Skip<Skip<Skip<Skip<Skip<`${Value}`>>>>>>>> extends ''
      ? false
      : true;

/** The next bit. */
export type Double<Value> = Value extends Bits
  ? IsPastReach<Value> extends true
    ? Widen<Value>
    : Read<Twice<`0${Value}`>, Value>
  : never;

type SetBits<Digits, Bit, Found = never> = Digits extends '0' | ''
  ? Found
  : SetBits<Half<Digits>, Double<Bit>, Digits extends Odd ? Found | Bit : Found>;

/** The single bits of a value, as a union. */
export type SingleBits<Value> = Value extends Bits
  ? IsPastReach<Value> extends true
    ? Value
    : SetBits<`${Value}`, Read<'1', Value>>
  : never;

/** Of some `[value, digits]` pairs, those whose digits start with `First`, less that digit. */
type Past<Pairs, First extends Digit> = Pairs extends [infer Value, `${First}${infer Rest}`]
  ? [Value, Rest]
  : never;

/** Of some `[value, digits]` pairs, the values with the most digits. */
type Longest<Pairs extends [unknown, string]> = [Past<Pairs, Digit>] extends [never]
  ? Pairs[0]
  : Longest<Past<Pairs, Digit>>;

type Descending = [9, 8, 7, 6, 5, 4, 3, 2, 1, 0];

/** Of some `[value, digits]` pairs of one length, the value whose digits sort last. */
type Last<Pairs extends [unknown, string], Digits = Descending> = Digits extends [
  infer First extends Digit,
  ...infer Lower,
]
  ? [Past<Pairs, First>] extends [never]
    ? Last<Pairs, Lower>
    : Last<Past<Pairs, First>>
  : Pairs[0];

type Spelled<Value> = Value extends Bits
  ? `${Value}` extends `-${string}`
    ? never
    : [Value, `${Value}`]
  : never;

/** The highest of some integers, unless all are negative. */
export type Highest<Value> = true extends (Value extends Bits ? IsPastReach<Value> : never)
  ? Widen<Value>
  : [Spelled<Value>] extends [never]
    ? Widen<Value>
    : Last<Spelled<Longest<Spelled<Value>>>>;
