import { PARTS } from '@pyenum/internal/brands';
import type { Row } from '@pyenum/internal/choices/row';
import { type JsonSchemaOptions, nameValues } from '@pyenum/internal/schema/name-values';
import type { JsonSchema } from '@pyenum/internal/schema/types';
import { writtenAs } from '../lookup/standard-schema.ts';
import type { AnyEnum } from '../types/any-enum.ts';
import type { AnyMember } from '../types/member.ts';
import { type Labeller, rowOf } from './labels.ts';
import { checkOptions } from './tool-options.ts';
import { builtIns, isFlag, schemaOf, scopeOf } from './views/scope.ts';
import type { Listed } from './views/view-types.ts';

/**
 * The JSON Schema of an enum's values, with what a generator of clients needs to name them: `title`,
 * `x-enum-varnames` and, where members have labels, `x-enum-descriptions`.
 *
 * @example
 * jsonSchemaOf(Priority, { target: 'openapi-3.0' });
 * // { title: 'Priority', type: 'integer', enum: [0, 2], 'x-enum-varnames': ['LOW', 'HIGH'] }
 */
export function jsonSchemaOf<Type extends AnyEnum>(
  type: Type,
  options: JsonSchemaOptions<Labeller<Listed<Type>>> = {},
): Record<string, unknown> {
  const { registry, opening } = scopeOf(type, 'jsonSchemaOf');
  checkOptions('jsonSchemaOf', options, { target: 'string', title: 'string', label: 'function' });
  const { target = 'draft-2020-12', title = registry.name, label } = options;
  const schema = schemaOf(type).jsonSchema.output({ target });
  const [known, ...kept] = (opening ? schema.anyOf : [schema]) as [JsonSchema, ...JsonSchema[]];
  // A bit is part of many combinations, and its label is asked for once.
  const rows = new Map<AnyMember, Row>();
  const row: ToRow = (member) => {
    if (!rows.has(member)) rows.set(member, rowOf(member, label, 'jsonSchemaOf'));
    return rows.get(member) as Row;
  };
  const named = isFlag(registry)
    ? nameValues(known, partsOfFlag(type, row), [...builtIns(type)] as Row[])
    : nameValues(known, memberWriting(type, row), []);
  return opening ? { title, anyOf: [named, ...kept] } : { title, ...named };
}

type ToRow = (member: AnyMember) => Row;

function memberWriting(type: AnyEnum, row: ToRow): (json: unknown) => Row[] | undefined {
  // Reversed, so that of the members which write the same JSON the first one names it.
  const members = [...builtIns(type).members.values()].reverse();
  const byJson = new Map(members.map((member) => [JSON.stringify(writtenAs(member)), member]));
  return (json) => {
    const member = byJson.get(JSON.stringify(json));
    return member && [row(member)];
  };
}

function partsOfFlag(type: AnyEnum, row: ToRow): (json: unknown) => Row[] {
  return (json) => {
    const flag = type(BigInt(json as string)) as AnyMember;
    const parts: unknown[] | undefined = Reflect.get(flag, PARTS);
    return (
      parts?.map((part) => {
        const member = builtIns(type).members.get(part as string);
        return member ? row(member) : { value: part };
      }) ?? [row(flag)]
    );
  };
}
