import type { Row } from '@pyenum/internal/choices/row';
import { type JsonSchemaOptions, nameValues } from '@pyenum/internal/schema/name-values';
import { readOptions } from '../definition/define.ts';
import { type Labeller, namedValues, partsOf, rowMaker, type ToRow } from '../labels/rows.ts';
import { mustBe } from '../messages.ts';
import { tableOf } from '../table/table-of.ts';
import type { EnumLike } from '../types/value-of.ts';
import { jsonReaderOf } from './json-reader.ts';
import { describe } from './schema-of.ts';

/**
 * A JSON Schema of the enum's values that keeps their names and labels, in `x-enum-varnames` and
 * `x-enum-descriptions`, for OpenAPI's generators of clients.
 *
 * @example
 * jsonSchemaOf(intEnum('Pri', 'LOW HIGH'));
 * // { title: 'Pri', type: 'integer', enum: [1, 2], 'x-enum-varnames': ['LOW', 'HIGH'] }
 */
export function jsonSchemaOf<Type extends EnumLike>(
  type: Type,
  options?: JsonSchemaOptions<Labeller<Type>>,
): Record<string, unknown> {
  const table = tableOf(type);
  const given = readOptions('jsonSchemaOf', options, ['target', 'title', 'label']);
  const { target, title = table.name, label } = given;
  if (title !== undefined && typeof title !== 'string') {
    throw mustBe('jsonSchemaOf: title', 'a string', title);
  }
  const schema = describe(table, 'output', target);
  // A bit is part of many combinations, and its label is asked for once.
  const rows = new Map<string, Row>();
  for (const row of [...namedValues(table)].map(rowMaker(table, 'jsonSchemaOf', label))) {
    rows.set(row.name as string, row);
  }
  const row: ToRow = ([, name]) => rows.get(name) as Row;
  const { holders } = jsonReaderOf(table);
  const bits = table.flag ? [...table.names].map(row) : [];
  const named = nameValues(schema, (json) => partsOf(table, holders(json)[0], row), bits);
  return title === undefined ? named : { title, ...named };
}
