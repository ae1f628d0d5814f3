import type { Side, Target } from './types.ts';

/** The dialects of JSON Schema. What is written here is the same in all of them. */
export const TARGETS: readonly string[] = ['draft-2020-12', 'draft-07', 'openapi-3.0'];

/** A `~standard` property, from a function that reads or throws and one that gives JSON Schemas. */
export function standardSchema(
  read: (input: unknown) => unknown,
  describe: (side: Side, options: Target) => object,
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
