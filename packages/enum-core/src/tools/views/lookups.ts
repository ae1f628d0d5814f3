import { equals, ValueError } from '@pyenum/builtins';
import { isIntegerText } from '@pyenum/internal/numerals';
import { find } from '../../lookup/by-value.ts';
import { notValid } from '../../messages.ts';
import type { AnyMember } from '../../types/member.ts';
import { notAllowed } from '../messages.ts';
import { isMiss, parseAs } from './read-text.ts';
import { builtIns, isFlag, type Scope, schemaOf } from './scope.ts';

/** The look-ups of a view. */
export interface Lookups {
  /** What was `found` for what was `given`, if it is allowed. Else it throws. */
  check(found: unknown, given: unknown): AnyMember;
  lookup(value: unknown): AnyMember;
  get(value: unknown): AnyMember | undefined;
  has(value: unknown): boolean;
  parse(text: unknown): AnyMember;
  tryParse(text: unknown): AnyMember | undefined;
  /** Reads JSON, as the schema does, or throws. */
  read(input: unknown): AnyMember;
}

/**
 * Each look-up asks the whole enum, and then checks the answer. To search among the allowed members
 * alone would let the name of one that is left out pass for a loose spelling of another.
 */
export function createLookups(
  { registry, only, without, opening }: Scope,
  admits: (value: unknown) => value is AnyMember,
  listed: ReadonlySet<AnyMember>,
): Lookups {
  const { name, type, hooks } = registry;
  const whole = builtIns(type);
  const isNarrow = !!(only ?? without);
  const search = opening?.get ?? whole.get;
  const refuse = (given: unknown): Error =>
    isNarrow ? notAllowed(name, given, listed) : notValid(name, given);

  const check = (found: unknown, given: unknown): AnyMember => {
    if (admits(found)) return found;
    throw refuse(given);
  };
  // `CONFORM` would make an allowed flag of a number that the view's schema does not list.
  const isTrimmed = (input: unknown, flag: AnyMember): boolean => {
    const bits = isIntegerText(input) ? BigInt(input) : input;
    const isLookedUp = isFlag(registry) && !find(registry, bits) && whole.has(bits);
    return isLookedUp && !equals(flag.value, bits);
  };
  const parse = (text: unknown): AnyMember => {
    let found: unknown;
    try {
      found = opening ? opening.parse(text) : parseAs(type, text);
    } catch (error) {
      // The enum's own error might suggest a name that is not allowed.
      if (!isNarrow || !isMiss(error)) throw error;
    }
    return check(found, text);
  };
  return {
    check,
    parse,
    lookup: (value) => check(search(value), value),
    get(value) {
      const found = search(value);
      return admits(found) ? found : undefined;
    },
    has(value) {
      if (!whole.has(value)) return false;
      const found = find(registry, value);
      if (found) return admits(found);
      if (admits(hooks.resolve?.(value, 'has'))) return true;
      // In a `NoAliasEnum`, the hook names only the first of the members that share a value.
      return [...listed].some((member) => equals(member.value, value));
    },
    tryParse(text) {
      try {
        return parse(text);
      } catch (error) {
        if (error instanceof ValueError) return undefined;
        throw error;
      }
    },
    read(input) {
      const kept = opening?.fromJson(input);
      if (kept) return check(kept, input);
      const result = schemaOf(type).validate(input);
      if (!result.issues) return check(isTrimmed(input, result.value) ? null : result.value, input);
      const error = new ValueError(result.issues[0]?.message);
      throw isNarrow && isMiss(error) ? refuse(input) : error;
    },
  };
}
