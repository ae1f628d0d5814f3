import { flagSchemas, subsetsOf } from '@pyenum/internal/schema/flag-schema';
import type { JsonSchema, Side, Target } from '@pyenum/internal/schema/types';
import { writtenAs } from '../../lookup/standard-schema.ts';
import { builtIns, rulesOf, type Scope, schemaOf } from './scope.ts';

/** The JSON Schema of a view. That of an open one is any of what it knows and what it keeps. */
export function describeView(scope: Scope, view: object, side: Side, options: Target): JsonSchema {
  const { registry, opening } = scope;
  const whole = schemaOf(registry.type).jsonSchema[side](options);
  if (!scope.only && !scope.without) {
    return opening ? { anyOf: [whole, ...opening.schemas(side)] } : whole;
  }
  const isAllowed = (json: unknown): boolean => !schemaOf(view).validate(json).issues;
  const branches = (whole.anyOf ?? [whole]) as JsonSchema[];
  const rules = rulesOf(scope);
  const narrowed = branches
    .map((branch) => {
      if (!rules) return narrowValues(view, branch, side === 'input' ? isAllowed : undefined);
      const mask = rules.union(scope.only ?? builtIns(view).members.values());
      const [ranged] = flagSchemas(
        subsetsOf(mask),
        mask,
        branch.type === 'string',
        side === 'input',
      );
      const own = branch.enum || !rules.isBounded ? branch : (ranged as JsonSchema);
      return Array.isArray(own.enum) ? { ...own, enum: own.enum.filter(isAllowed) } : own;
    })
    .filter((branch) => (branch.enum as unknown[] | undefined)?.length !== 0);
  const known = narrowed.length > 1 ? { anyOf: narrowed } : (narrowed[0] ?? { not: {} });
  if (!opening) return known;
  const refused = branches
    .flatMap((branch) => branch.enum ?? [])
    .filter((json) => !isAllowed(json));
  const not = refused.length ? { not: { enum: refused } } : {};
  return { anyOf: [known, ...opening.schemas(side).map((schema) => ({ ...schema, ...not }))] };
}

/** A list of the values that pass `isInput`, or without it of those that the members write. */
function narrowValues(
  view: object,
  branch: JsonSchema,
  isInput: ((json: unknown) => boolean) | undefined,
): JsonSchema {
  const written = [...builtIns(view).members.values()].map(writtenAs);
  const texts = new Set(written.flatMap((json) => JSON.stringify(json) ?? []));
  // A kind's own schema may have no list.
  const listed = (branch.enum ?? [...texts].map((text) => JSON.parse(text))) as unknown[];
  return { ...branch, enum: listed.filter(isInput ?? ((json) => texts.has(JSON.stringify(json)))) };
}
