/** A JSON Schema. */
export type JsonSchema = Record<string, unknown>;

/** What a schema takes, or what the JSON of its members is. */
export type Side = 'input' | 'output';

/** What a JSON Schema is asked for with. */
export type Target = { readonly target: string };

/** A value as `JSON.stringify` writes it. */
export type Written<Value> = Value extends string | number | boolean | null
  ? Value
  : Value extends bigint | Date
    ? string
    : unknown;

/** Makes a JSON Schema for `'draft-2020-12'`, `'draft-07'` or `'openapi-3.0'`. */
type ToJsonSchema = (options: { readonly target: string }) => Record<string, unknown>;

/**
 * An enum's `~standard` property, as https://standardschema.dev describes it.
 *
 * @example
 * Color['~standard'].validate(1); // { value: Color.RED }
 */
export interface EnumSchema<Output, Input = Written<Output['value' & keyof Output]>> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    input: unknown,
  ) =>
    | { readonly value: Output; readonly issues?: undefined }
    | { readonly issues: readonly { readonly message: string }[] };
  readonly jsonSchema: { readonly input: ToJsonSchema; readonly output: ToJsonSchema };
  /** Only for the compiler. */
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

/**
 * What `textSchema` gives.
 *
 * @example
 * const schema: TextSchema<Priority> = textSchema(Priority);
 */
export interface TextSchema<Output> {
  /** The Standard Schema: text goes in, and a member comes out. */
  readonly '~standard': EnumSchema<Output, string | readonly string[]>;
}
