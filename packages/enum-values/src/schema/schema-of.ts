import { standardSchema, TARGETS } from '@pyenum/internal/schema/standard-schema';
import type { EnumSchema, JsonSchema, Side, Written } from '@pyenum/internal/schema/types';
import { mustBe, notValid, refused } from '../messages.ts';
import type { Table } from '../table/table.ts';
import { tableOf } from '../table/table-of.ts';
import type { EnumLike, ValueOf } from '../types/value-of.ts';
import { jsonReaderOf } from './json-reader.ts';

/** The JSON Schema of one side of an enum, for a dialect that it checks. */
export function describe(table: Table, side: Side, target: unknown): JsonSchema {
  if (target !== undefined && !TARGETS.includes(target as string)) {
    throw mustBe("a JSON Schema's target", TARGETS.join(' or '), target);
  }
  return jsonReaderOf(table).describe(side);
}

/**
 * A Standard Schema that takes the enum's values as JSON has them, for any library that takes one.
 * A bigint is read from its decimal text or a safe integer. For forms and queries, see `textSchema`.
 *
 * @example
 * schemaOf(Status)['~standard'].validate('draft'); // { value: 'draft' }
 */
export function schemaOf<Type extends EnumLike>(
  type: Type,
): { readonly '~standard': EnumSchema<ValueOf<Type>, Written<ValueOf<Type>>> } {
  // This refuses what is no enum. A foreign object may change later, so its table is not kept.
  tableOf(type);
  const read = (input: unknown): unknown => {
    const table = tableOf(type, input);
    const found = jsonReaderOf(table).holders(input);
    if (found.length > 1) throw refused(table, input, 'it is the JSON of several members');
    if (!found.length) throw notValid(table, input);
    return found[0];
  };
  const schema = standardSchema(read, (side, options) =>
    describe(tableOf(type), side, options?.target),
  );
  return { '~standard': schema as EnumSchema<never, never> };
}
