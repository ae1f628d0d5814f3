import type { Loose } from '../../../api.ts';

/** The member that a schema gives for an input, or else the message of its issue. */
export function validated(schema: Loose, input: unknown): Loose {
  const { value, issues } = schema['~standard'].validate(input);
  return issues ? issues[0].message : value;
}

/** The JSON Schema of one side of a schema. */
export function described(schema: Loose, side: 'input' | 'output' = 'output'): Loose {
  return schema['~standard'].jsonSchema[side]({ target: 'draft-07' });
}
