import type { JsonSchema, Side } from './views/scope.ts';

/** What a JSON Schema is asked for with. */
export type Target = { readonly target: string };

/** A `~standard` property, from a function that reads or throws and one that gives JSON Schemas. */
export function standardSchema(
  read: (input: unknown) => unknown,
  describe: (side: Side, options: Target) => JsonSchema,
): object {
  return {
    version: 1,
    vendor: 'pyenum',
    validate(input: unknown) {
      try {
        return { value: read(input) };
      } catch (error) {
        // The input is anybody's, so even a `missing` hook that trips on it is only a rejection.
        return { issues: [{ message: (error as Error)?.message ?? String(error) }] };
      }
    },
    jsonSchema: {
      input: (options: Target) => describe('input', options),
      output: (options: Target) => describe('output', options),
    },
  };
}
