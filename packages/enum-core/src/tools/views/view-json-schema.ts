import type { Target } from '../schema-from-reader.ts';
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
  const isNarrow = !!(scope.only ?? scope.without);
  const isAllowed = (json: unknown): boolean => !schemaOf(view).validate(json).issues;
  const listed = Array.isArray(whole.enum) ? whole.enum : undefined;

  let known = whole;
  if (isNarrow && isFlag(registry)) known = describeBits(scope, side, whole, isAllowed);
  else if (isNarrow) {
    const written = [...builtIns(view).members.values()].map((member) => member.toJSON());
    // Where two members write the same JSON, it is no input, but it is an output.
    const texts = new Set(written.map((json) => JSON.stringify(json)));
    const isWritten = (json: unknown): boolean => texts.has(JSON.stringify(json));
    const values = (listed ?? [...new Set(written)]).filter(
      side === 'input' ? isAllowed : isWritten,
    );
    known = withValues(whole, values);
  }
  if (!opening) return known;
  const refused = isNarrow ? (listed ?? []).filter((json) => !isAllowed(json)) : [];
  const not = refused.length ? { not: { enum: refused } } : {};
  return { anyOf: [known, ...opening.schemas(side).map((schema) => ({ ...schema, ...not }))] };
}

function withValues({ type }: JsonSchema, values: unknown[]): JsonSchema {
  return values.length ? { ...(type ? { type } : {}), enum: values } : { not: {} };
}

/** A flag's allowed combinations where they are few, and otherwise the range that holds them. */
function describeBits(
  { registry, only }: Scope,
  side: Side,
  whole: JsonSchema,
  isAllowed: (json: unknown) => boolean,
): JsonSchema {
  if (Array.isArray(whole.enum)) return withValues(whole, whole.enum.filter(isAllowed));
  // Without `only`, the view takes unknown bits wherever its flag does.
  if (!only) return whole;
  const mask = bitsIn(only);
  const isBigint = typeof builtIns(registry.type).all.value === 'bigint';
  const combinations = [0n];
  for (let bits = 0n; bits !== mask; combinations.push(bits)) {
    if (combinations.length >= MOST_COMBINATIONS) {
      return isBigint ? whole : { ...whole, maximum: Number(mask) };
    }
    // The next larger number that has no bit outside the mask.
    bits = (bits - mask) & mask;
  }
  if (!isBigint) return withValues({ type: 'integer' }, combinations.map(Number).filter(isAllowed));
  const texts = combinations.map(String).filter(isAllowed);
  if (side === 'output') return withValues({ type: 'string' }, texts);
  return withValues({}, [...texts, ...texts.map(Number).filter(Number.isSafeInteger)]);
}
