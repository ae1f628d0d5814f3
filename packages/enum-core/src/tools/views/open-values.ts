import { MEMBER } from '@pyenum/internal/brands';
import { decimalText, isIntegerText } from '@pyenum/internal/numerals';
import type { JsonSchema, Side } from '@pyenum/internal/schema/types';
import { isMember } from '../../member/guards.ts';
import { cached, type Registry, type Tables } from '../../registry/registry.ts';
import { maybeRounded } from '../messages.ts';
import { isMiss, parseWhole } from './read-text.ts';
import { isUnknownTo, type Opening, schemaOf } from './scope.ts';

type ValueType = 'string' | 'integer' | 'number' | 'bigint';

const EXPONENT = /^[-+]?\d(?:\.(\d+))?e\+?(\d+)$/i;

/** The types of the values that find a member, of those that JSON keeps whole. */
function valueTypes({ members, byValue }: Tables): Set<ValueType> {
  const types = new Set<ValueType>();
  for (const { value } of members.values()) {
    const type = typeof value;
    if (!byValue.get(value)) continue;
    if (type === 'string' || type === 'bigint') types.add(type);
    else if (Number.isFinite(value)) types.add(Number.isSafeInteger(value) ? 'integer' : 'number');
  }
  if (types.has('number')) types.add('integer');
  return types;
}

/** Whether there is a type that an unknown value of this enum could have. */
export function canOpen(tables: Tables): boolean {
  return cached(tables, valueTypes).size > 0;
}

/** A value as a member of this enum would have it, or `undefined` if it is of another type. */
function conform(types: Set<ValueType>, value: unknown): unknown {
  if (typeof value === 'string') return types.has('string') ? value : undefined;
  if (typeof value !== 'number' && typeof value !== 'bigint') return undefined;
  // Adding zero turns -0 into 0.
  if (Number.isSafeInteger(Number(value)) && types.has('integer')) return Number(value) + 0;
  // A number past the safe integers may have been rounded on its way here.
  const isExact = typeof value === 'bigint' || Number.isSafeInteger(value);
  if (isExact) return types.has('bigint') ? BigInt(value) : undefined;
  return types.has('number') && Number.isFinite(value) ? value : undefined;
}

/** Whether an exponent stands for digits, as in a spreadsheet's `1.23457E+11`. */
function isRounded(text: string): boolean {
  // Only the full-width forms: to normalise a long run of combining marks takes quadratic time.
  const plain = text.trim().replace(/[\uff01-\uff5e]/g, (each) => each.normalize('NFKC'));
  const [, fraction = '', exponent] = EXPONENT.exec(plain) ?? [];
  return Number(exponent) > fraction.length;
}

/** The values that a text may stand for, the likelier first. */
function readings(name: string, text: string): unknown[] {
  const trimmed = text.trim();
  // This is how an unknown member of a plain enum prints.
  const isCall = trimmed.startsWith(`${name}(`) && trimmed.endsWith(')');
  const bare = isCall ? trimmed.slice(name.length + 1, -1) : trimmed;
  // A blank cell holds no value, and neither does a name or a repr that found no member.
  if (!bare || [`${name}.`, `<${name}.`, `<${name}:`].some((start) => bare.startsWith(start))) {
    return [];
  }
  const decimal = decimalText(bare);
  if (isIntegerText(decimal)) return isRounded(bare) ? [bare] : [BigInt(decimal), bare];
  return decimal && `${+decimal}` === decimal ? [+decimal, bare] : [bare];
}

function schemas(types: Set<ValueType>, side: Side): JsonSchema[] {
  const takesIntegers = types.has('integer') || (types.has('bigint') && side === 'input');
  const safe = Number.MAX_SAFE_INTEGER;
  const found: JsonSchema[] = [];
  if (types.has('string')) found.push({ type: 'string' });
  else if (types.has('bigint')) found.push({ type: 'string', pattern: '^(0|-?[1-9][0-9]*)$' });
  if (types.has('number')) found.push({ type: 'number' });
  else if (takesIntegers) found.push({ type: 'integer', minimum: -safe, maximum: safe });
  return found;
}

/** A value as an unknown member of an enum of text or numbers would have it, if one can. */
export function keepValue(registry: Registry, given: unknown): unknown {
  const { name, kind, hooks } = registry;
  const plain = isMember(given) ? Reflect.get(given, MEMBER) : given;
  const value = conform(cached(registry, valueTypes), plain);
  if (value === undefined || !kind.typed || !hooks.value) return value;
  // A typed kind has the last word on what its values can be: no status has the code 42.
  try {
    return hooks.value([value], name) === value ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Opens an enum of text or numbers. `unknownFor` is `get` without its search among the members. */
export function openValues(
  registry: Registry,
  get: Opening['get'],
  unknownFor: Opening['get'],
): Opening {
  const { name, type } = registry;
  const types = (): Set<ValueType> => cached(registry, valueTypes);
  return {
    get,
    fromJson(input) {
      if (isUnknownTo(registry, input)) return get(input);
      // The schema comes first, as a member's JSON need not be its value.
      const result = schemaOf(type).validate(input);
      if (!result.issues) return result.value;
      const isBigint = isIntegerText(input) && types().has('bigint') && !types().has('string');
      const value = isBigint ? BigInt(input) : input;
      return registry.byValue.get(value) ? undefined : unknownFor(value);
    },
    parse(text, quiet) {
      const known = isUnknownTo(registry, text) && get(text);
      try {
        return known || parseWhole(registry, text, true);
      } catch (error) {
        if (!isMiss(error)) throw error;
        const isText = typeof text === 'string';
        const values = isText ? readings(name, text) : [text];
        const value = values.find((each) => conform(types(), each) !== undefined);
        const member = value !== undefined && get(value);
        if (member) return member;
        if (isText && isRounded(text)) throw maybeRounded(name, text);
        // Only now is it worth a search for the nearest name.
        if (!quiet) parseWhole(registry, text);
        throw error;
      }
    },
    schemas: (side) => schemas(types(), side),
  };
}
