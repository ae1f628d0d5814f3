// The tag that tells the bits of a distinct flag from those of another. It exists only in types.
import type { Widen } from './arithmetic.ts';

/** The tag. It is optional, so the plain number that `|` or `&` gives is still a value of the flag. */
export type OfFlag<Name> = { readonly '~flag'?: Name };

/** The tag that a value has, or `unknown`, which adds nothing to an intersection. */
export type TagOf<Value> = '~flag' extends keyof Value
  ? OfFlag<Exclude<Value['~flag'], undefined>>
  : unknown;

/** A value without its tag, as the compiler must have it to count with it. */
export type Untagged<Value> = Value extends object
  ? '~flag' extends keyof Value
    ? Value extends infer Plain & TagOf<Value>
      ? Plain
      : Value
    : Value
  : Value;

/** Any combination of some bits: `number` or `bigint`, with the tag that they have. */
export type Combined<Value> = Value extends unknown ? Widen<Value> & TagOf<Value> : never;
