import { MEMBER } from '@pyenum/internal/brands';
import { decimalText, isIntegerText } from '@pyenum/internal/numerals';
import { isMember } from '../../member/guards.ts';
import { cached, type Registry, type Tables } from '../../registry/registry.ts';
import type { AnyMember } from '../../types/member.ts';
import { maybeRounded } from '../messages.ts';
import { isMiss, parseAs } from './read-text.ts';
import {
  builtIns,
  isUnknownTo,
  type JsonSchema,
  type Opening,
  type Side,
  schemaOf,
} from './scope.ts';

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
  const [, fraction = '', exponent] = EXPONENT.exec(text.trim().normalize('NFKC')) ?? [];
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

/** Opens an enum of text or numbers. `intern` gives the one unknown member for a value. */
export function openValues(registry: Registry, intern: (value: unknown) => AnyMember): Opening {
  const { name, type, kind, hooks } = registry;
  const whole = builtIns(type);
  const types = (): Set<ValueType> => cached(registry, valueTypes);

  // A typed kind has the last word on what its values can be: no status has the code 42.
  const suitsKind = (value: unknown): boolean => {
    try {
      return !kind.typed || !hooks.value || hooks.value([value], name) === value;
    } catch {
      return false;
    }
  };
  const unknownFor = (given: unknown): AnyMember | undefined => {
    const value = conform(types(), isMember(given) ? Reflect.get(given, MEMBER) : given);
    return value !== undefined && suitsKind(value) ? intern(value) : undefined;
  };
  const get = (given: unknown): AnyMember | undefined => {
    const value = isUnknownTo(registry, given) ? given.value : given;
    return (whole.get(value) as AnyMember | undefined) ?? unknownFor(value);
  };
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
    parse(text) {
      const known = isUnknownTo(registry, text) && get(text);
      try {
        return known || parseAs(type, text);
      } catch (error) {
        if (!isMiss(error)) throw error;
        const isText = typeof text === 'string';
        const values = isText ? readings(name, text) : [text];
        const value = values.find((each) => conform(types(), each) !== undefined);
        const member = value !== undefined && get(value);
        if (member) return member;
        throw isText && isRounded(text) ? maybeRounded(name, text) : error;
      }
    },
    schemas: (side) => schemas(types(), side),
  };
}
