import { equals } from '@pyenum/builtins';
import type { Target } from '@pyenum/internal/schema/types';
import { writtenAs } from '../../lookup/standard-schema.ts';
import type { AnyMember } from '../../types/member.ts';
import {
  bitsIn,
  builtIns,
  isFlag,
  type JsonSchema,
  type Scope,
  type Side,
  schemaOf,
} from './scope.ts';

// As for a flag itself: with more bits, a list of every combination is too long to be of use.
const MOST_COMBINATIONS = 256;

/** The JSON Schema of a view. That of an open one is any of what it knows and what it keeps. */
export function describeView(scope: Scope, view: object, side: Side, options: Target): JsonSchema {
  const { registry, opening } = scope;
  const whole = schemaOf(registry.type).jsonSchema[side](options);
  if (!scope.only && !scope.without) {
    return opening ? { anyOf: [whole, ...opening.schemas(side)] } : whole;
  }
  const isAllowed = (json: unknown): boolean => !schemaOf(view).validate(json).issues;
  const branches = (whole.anyOf ?? [whole]) as JsonSchema[];
  const narrowed = branches
    .map((branch) =>
      isFlag(registry)
        ? narrowBits(scope, view, branch, isAllowed)
        : narrowValues(view, branch, side === 'input' ? isAllowed : undefined),
    )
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

/** A flag's allowed combinations where they are few, and otherwise the range that holds them. */
function narrowBits(
  { registry, only }: Scope,
  view: object,
  branch: JsonSchema,
  isAllowed: (json: unknown) => boolean,
): JsonSchema {
  if (Array.isArray(branch.enum)) return { ...branch, enum: branch.enum.filter(isAllowed) };
  const whole = builtIns(registry.type);
  // Without `only`, the view takes unknown bits if its flag keeps them.
  const unknown = 1n << BigInt(bitsIn([whole.all]).toString(2).length);
  if (!only && equals((whole.get(unknown) as AnyMember | undefined)?.value, unknown)) return branch;

  const mask = bitsIn(only ?? builtIns(view).members.values());
  const combinations = [0n];
  for (let bits = 0n; bits !== mask; combinations.push(bits)) {
    if (combinations.length >= MOST_COMBINATIONS) {
      const { maximum } = branch as { maximum?: number };
      return maximum ? { ...branch, maximum: Math.min(maximum, Number(mask)) } : branch;
    }
    // The next larger number that has no bit outside the mask.
    bits = (bits - mask) & mask;
  }
  const values = combinations.map((bits) => (branch.type === 'string' ? `${bits}` : Number(bits)));
  return { type: branch.type, enum: values.filter(isAllowed) };
}
