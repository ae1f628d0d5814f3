import { simplify } from '@pyenum/internal/hash';
import { isIntegerText } from '@pyenum/internal/numerals';
import { isArrayOrSet } from '@pyenum/internal/objects';
import { flagSchemas } from '@pyenum/internal/schema/flag-schema';
import type { Registry } from '../../registry/registry.ts';
import type { AnyEnum } from '../../types/any-enum.ts';
import { parseEach, parseWhole } from './read-text.ts';
import { isTrimmed, isUnknownTo, type Opening, type ViewRules } from './scope.ts';

/** Opens an enum whose kind has a `view` hook, which says what is kept. `view` gives the open one. */
export function openByKind(
  registry: Registry,
  rules: ViewRules,
  get: Opening['get'],
  view: () => AnyEnum,
): Opening {
  const isBigint = (): boolean => typeof rules.keep(0) === 'bigint';
  const parseOne = (given: unknown, quiet?: boolean): unknown => {
    if (isArrayOrSet(given)) return undefined;
    const value = simplify(given);
    // What the schema refuses, such as a negative number, counts as its text does.
    const isText = typeof given === 'string' || registry.hooks.inSchema?.(value) === false;
    if (isText) return parseWhole(registry, `${value}`, quiet, view());
    // The `missing` hook gets a bigint as the kind's own type of value.
    const own = typeof given === 'bigint' ? rules.keep(given) : undefined;
    const found = get(own ?? given) ?? parseWhole(registry, given, quiet, view());
    return isTrimmed(registry, given, found) ? undefined : found;
  };
  return {
    get,
    parse: (given, quiet) =>
      isArrayOrSet(given)
        ? parseEach(view(), rules, given, (item) => parseOne(item, quiet))
        : parseOne(given, quiet),
    fromJson(input) {
      const isText = isIntegerText(input) && isBigint();
      const value = isUnknownTo(registry, input) ? input.value : isText ? BigInt(input) : input;
      return rules.keep(value) === undefined ? undefined : get(value);
    },
    schemas: (side) =>
      flagSchemas(undefined, Infinity, isBigint(), true).slice(0, side === 'input' ? 2 : 1),
  };
}
