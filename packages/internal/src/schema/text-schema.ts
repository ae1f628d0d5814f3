import { standardSchema } from './standard-schema.ts';
import type { JsonSchema, Target, TextSchema } from './types.ts';

/** How an enum reads the fields of a form. */
export interface FieldReader {
  /** Reads what is no list of texts, or throws. */
  parse(input: unknown): unknown;
  /** A flag's: reads the items of a list, and gives the flag with all of their bits. */
  readonly combine?: ((items: string[]) => unknown) | undefined;
  /** Whether a list of texts is itself the value of a member. */
  isValue?(items: string[]): boolean;
  /** Makes a `ValueError` for an input, which gives this reason. */
  refuse(input: unknown, reason: string): Error;
  /** The JSON Schema of the enum's values. */
  output(options: Target): JsonSchema;
}

/** The Standard Schema for a field that is text, or the list of texts that a repeated one gives. */
export function fieldSchema<Output>(reader: FieldReader): TextSchema<Output> {
  const { parse, combine, isValue, refuse, output } = reader;
  const read = (input: unknown): unknown => {
    const isField = Array.isArray(input) && input.every((item) => typeof item === 'string');
    if (isField && combine) return combine(input);
    if (!isField || isValue?.(input)) return parse(input);
    if (input.length !== 1) throw refuse(input, `one value is needed, not ${input.length}`);
    return parse(input[0]);
  };
  const schema = standardSchema(read, (side, options) => {
    // On either side, as this is what checks the options.
    const values = output(options);
    if (side === 'output') return values;
    const count = combine ? {} : { minItems: 1, maxItems: 1 };
    return { anyOf: [{ type: 'string' }, { type: 'array', items: { type: 'string' }, ...count }] };
  });
  return { '~standard': schema } as TextSchema<Output>;
}
