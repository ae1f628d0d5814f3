/** The options of every value enum. */
export interface Options<Type> {
  /** What people are shown for a member, in place of its name in title case. */
  readonly labels?: NoInfer<{ readonly [Name in keyof Type]?: string | undefined }> | undefined;
}

/**
 * The last parameter of a definer, which takes `Allowed` and infers `Given` as the arguments' own type.
 * Only that shows whether an option may be absent: `{ start?: Start }` infers `0` from
 * `test ? 0 : undefined`. The compiler infers to a branch that is never taken, so the second half
 * of the union accepts nothing, and a misspelt option is still an error.
 */
export type OptionsParameter<Allowed, Given extends unknown[]> =
  [options?: Allowed] | (Given extends unknown ? never : Given);

/** The `Value` of the option `Key`, and also its `Default` unless the arguments are sure to have it. */
export type OrDefault<Given, Key extends string, Value, Default> = Given extends [
  Record<Key, Value>,
]
  ? Value
  : Value | Default;
