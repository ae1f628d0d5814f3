/** The methods of every named tuple. */
export interface TupleMethods<Fields> {
  /** The fields as a new plain object. */
  toObject(): Fields;
  /** Whether `other` is an array, named or not, with equal items. */
  equals(other: unknown): boolean;
  /** Orders this and another array item by item, as Python does: -1, 0 or 1. */
  compare(other: ArrayLike<unknown> & object): number;
  /** The text `Point(x=1, y=2)`. Override it to change `repr`, `String` and `console.log`. */
  repr(): string;
}

/** The `replace` method, apart because `Omit` would lose its `this` type. */
export interface TupleReplace<Fields> {
  /** A tuple of the same class with some fields changed. */
  replace<Name extends keyof Fields>(changes: Pick<Fields, Name>): this;
}

/** The names of the fields, where the compiler knows them. */
type Names<Fields> = string extends keyof Fields ? never : keyof Fields;

/** A type without the methods that fields hide. It is left whole if they hide none. */
export type Unhidden<Type, Fields> = [Names<Fields> & keyof Type] extends [never]
  ? Type
  : Omit<Type, Names<Fields>>;

/** The `replace` method, unless a field hides it. */
export type Replaceable<Fields> = 'replace' extends Names<Fields> ? unknown : TupleReplace<Fields>;

/** The position after the last. The compiler's own bounds check stops at an intersection. */
export type End<Items extends unknown[]> = number extends Items['length']
  ? unknown
  : { readonly [Index in Items['length']]?: undefined };
