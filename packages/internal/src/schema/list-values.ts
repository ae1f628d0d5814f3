import type { JsonSchema } from './types.ts';

/** The JSON Schema that allows just these values, with a type where they share one. */
export function listValues(values: unknown[]): JsonSchema {
  if (!values.length) return { not: {} };
  if (values.every(Number.isInteger)) return { type: 'integer', enum: values };
  const type = ['string', 'number'].find((each) => values.every((value) => typeof value === each));
  return { ...(type && { type }), enum: values };
}
