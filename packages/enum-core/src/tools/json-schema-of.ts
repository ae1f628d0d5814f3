import { PARTS } from '@pyenum/internal/brands';
import { isMember } from '../member/guards.ts';
import type { AnyEnum } from '../types/any-enum.ts';
import type { AnyMember } from '../types/member.ts';
import { type Labeller, labelOf, titleOf } from './labels.ts';
import { checkOptions } from './tool-options.ts';
import { builtIns, isFlag, type JsonSchema, schemaOf, scopeOf } from './views/scope.ts';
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
  options: {
    /** The dialect. It is `'draft-2020-12'`, that of OpenAPI 3.1, unless given. */
    readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined;
    /** The title, which is the enum's name unless given. */
    readonly title?: string | undefined;
    /** Gives each member's description, as for `choices`. */
    readonly label?: Labeller<Listed<Type>> | undefined;
  } = {},
): Record<string, unknown> {
  const { registry, opening } = scopeOf(type, 'jsonSchemaOf');
  checkOptions('jsonSchemaOf', options, { target: 'string', title: 'string', label: 'function' });
  const { target = 'draft-2020-12', title = registry.name, label } = options;
  const schema = schemaOf(type).jsonSchema.output({ target });
  const [known, ...kept] = (opening ? schema.anyOf : [schema]) as [JsonSchema, ...JsonSchema[]];
  const annotate = isFlag(registry) ? annotateFlag : annotateEnum;
  const named = { ...known, ...annotate(type, known.enum as unknown[] | undefined, label) };
  return opening ? { title, anyOf: [named, ...kept] } : { title, ...named };
}

type Annotate = (
  type: AnyEnum,
  values: unknown[] | undefined,
  label: Labeller<never> | undefined,
) => JsonSchema;

const annotateEnum: Annotate = (type, values, label) => {
  // Reversed, so that of the members which write the same JSON the first one names it.
  const members = [...builtIns(type).members.values()].reverse();
  const byJson = new Map(members.map((member) => [JSON.stringify(member), member]));
  const listed = values?.map((value) => byJson.get(JSON.stringify(value)));
  if (!listed?.every(isMember)) return {};
  return extensions(
    listed.map((member) => [member]),
    label,
  );
};

const annotateFlag: Annotate = (type, values, label) => {
  const statics = builtIns(type);
  if (!values) {
    // A range has no list for names to stand beside.
    const bits = [...statics].map(({ name, value }) => `${name} = ${value}`);
    return bits.length ? { description: `A sum of these bits: ${bits.join(', ')}.` } : {};
  }
  const partsOf = (json: unknown): Part[] => {
    const flag = type(BigInt(json as string)) as AnyMember;
    const parts: (string | number | bigint)[] | undefined = Reflect.get(flag, PARTS);
    return (
      parts?.map((part) => statics.members.get(part as string) ?? { name: `BITS_${part}` }) ?? [
        flag,
      ]
    );
  };
  return extensions(values.map(partsOf), label);
};

/** A member, or those bits of a flag that have no member of their own. */
type Part = Pick<AnyMember, 'name'>;

/** The names and descriptions of a list of values. Each is one member, or the parts of a flag. */
function extensions(list: Part[][], label: Labeller<never> | undefined): JsonSchema {
  const members = new Set(list.flat().filter(isMember));
  const taken = new Set([...members].map(({ name }) => name));
  const names = list.map((parts) => {
    let name = parts.map((part) => part.name).join('_') || 'NONE';
    if (parts.length === 1 && isMember(parts[0])) return name;
    while (taken.has(name)) name += '_';
    taken.add(name);
    return name;
  });
  const labels = new Map<Part, string | undefined>();
  for (const member of members) labels.set(member, labelOf(member, label, 'jsonSchemaOf'));
  if (![...labels.values()].some(Boolean)) return { 'x-enum-varnames': names };
  const describe = (part: Part): string => labels.get(part) ?? titleOf(part.name as string);
  const descriptions = list.map((parts) =>
    parts.length ? parts.map(describe).join(', ') : 'None',
  );
  return { 'x-enum-varnames': names, 'x-enum-descriptions': descriptions };
}
