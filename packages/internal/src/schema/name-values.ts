import { labelForAll, type Row } from '../choices/row.ts';
import type { JsonSchema } from './types.ts';

/** The options of `jsonSchemaOf`. `Labeller` is the function that each form of enum takes. */
export type JsonSchemaOptions<Labeller> = {
  /** The dialect. It is `'draft-2020-12'`, that of OpenAPI 3.1, unless given. */
  readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined;
  /** The title, which is the enum's name unless given. */
  readonly title?: string | undefined;
  /** Gives each member's description, as for `choices`. */
  readonly label?: Labeller | undefined;
};

/**
 * A schema with what a generator of clients needs to name its values. `partsOf` gives the rows that
 * a listed value stands for, or `undefined` if it is nobody's. `bits` are those of a flag.
 */
export function nameValues(
  schema: JsonSchema,
  partsOf: (json: unknown) => readonly Row[] | undefined,
  bits: readonly Row[],
): JsonSchema {
  if (!Array.isArray(schema.enum)) {
    // A range has no list for names to stand beside.
    const sum = bits.map(({ name, value }) => `${name} = ${value}`).join(', ');
    return sum ? { ...schema, description: `A sum of these bits: ${sum}.` } : schema;
  }
  const list = schema.enum.map(partsOf);
  if (!list.every((parts): parts is readonly Row[] => !!parts)) return schema;
  const rows = list.flat();
  const taken = new Set(rows.map(({ name }) => name));
  const names = list.map((parts) => {
    let name = parts.map((part) => part.name ?? `BITS_${part.value}`).join('_') || 'NONE';
    if (parts.length === 1 && parts[0]?.name) return name;
    while (taken.has(name)) name += '_';
    taken.add(name);
    return name;
  });
  const named = { ...schema, 'x-enum-varnames': names };
  if (!rows.some(({ label }) => label)) return named;
  const describe = (parts: readonly Row[]): string =>
    labelForAll(parts.map((part) => ({ ...part, name: part.name ?? `BITS_${part.value}` })));
  return { ...named, 'x-enum-descriptions': list.map(describe) };
}
