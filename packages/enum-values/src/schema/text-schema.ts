import { fieldSchema } from '@pyenum/internal/schema/text-schema';
import type { TextSchema } from '@pyenum/internal/schema/types';
import { refused } from '../messages.ts';
import { tableOf } from '../table/table-of.ts';
import { parse } from '../text/parse.ts';
import type { EnumLike, ValueOf } from '../types/value-of.ts';
import { describe } from './schema-of.ts';

/**
 * A Standard Schema that reads as `parse` does, for queries, forms, settings and CSV. It also takes
 * the list that a repeated field gives: a flag combines the items, and an enum needs exactly one.
 *
 * @example
 * textSchema(Priority)['~standard'].validate('2'); // { value: 2 }
 * textSchema(Perm)['~standard'].validate(form.getAll('perm'));
 */
export function textSchema<Type extends EnumLike>(type: Type): TextSchema<ValueOf<Type>> {
  const table = tableOf(type);
  const read = (input: unknown): unknown => parse(type, input);
  return fieldSchema({
    parse: read,
    combine: table.flag && read,
    isValue: (items) => tableOf(type, items).names.has(items),
    refuse: (input, reason) => refused(table, input, reason),
    output: (options) => describe(tableOf(type), 'output', options?.target),
  });
}
