import { equals, ValueError } from '@pyenum/builtins';
import { isIntegerText } from '@pyenum/internal/numerals';
import { find, orUndefined } from '../../lookup/by-value.ts';
import { holders } from '../../lookup/standard-schema.ts';
import { notValid } from '../../messages.ts';
import type { AnyMember } from '../../types/member.ts';
import { notAllowed } from '../messages.ts';
import { isMiss, parseWhole } from './read-text.ts';
import { builtIns, isTrimmed, type Scope, schemaOf } from './scope.ts';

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
  const parse = (text: unknown, quiet: boolean): unknown => {
    try {
      return opening ? opening.parse(text, quiet) : parseWhole(registry, text, quiet);
    } catch (error) {
      // The enum's own error might suggest a name that is not allowed.
      if (isNarrow && isMiss(error)) return undefined;
      throw error;
    }
  };
  return {
    check,
    parse: (text) => check(parse(text, isNarrow), text),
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
      const found = orUndefined(parse, text, true);
      return admits(found) ? found : undefined;
    },
    read(input) {
      const kept = opening?.fromJson(input);
      if (kept) return check(kept, input);
      const result = schemaOf(type).validate(input);
      if (result.issues) {
        const isAmbiguous = holders(registry, input).length > 1;
        throw isNarrow && !isAmbiguous ? refuse(input) : new ValueError(result.issues[0]?.message);
      }
      // The view's schema does not list a value that would only be allowed once it is trimmed.
      const value = isIntegerText(input) ? BigInt(input) : input;
      return check(isTrimmed(registry, value, result.value) ? null : result.value, input);
    },
  };
}
