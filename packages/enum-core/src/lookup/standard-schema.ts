import { equals, repr } from '@pyenum/builtins';
import { isIntegerText } from '@pyenum/internal/numerals';
import { indexByJson, soleInputs } from '@pyenum/internal/schema/json-index';
import { listValues } from '@pyenum/internal/schema/list-values';
import { standardSchema, TARGETS } from '@pyenum/internal/schema/standard-schema';
import { toJson } from '@pyenum/internal/schema/to-json';
import type { ValueMap } from '@pyenum/internal/value-map';
import * as fail from '../messages.ts';
import { cached, type Tables } from '../registry/registry.ts';
import type { AnyMember } from '../types/member.ts';
import { find, hasBigints, lookup, orUndefined, owns, type Searched } from './by-value.ts';

/** An enum's `~standard` property: a Standard Schema with its JSON Schema part. */
export function createSchema(within: Searched): object {
  return standardSchema(
    (input) => read(within, input),
    (side, options) => {
      if (options?.target && !TARGETS.includes(options.target)) {
        throw fail.badOption(within.name, 'target', TARGETS.join(' or '), options.target);
      }
      const written = [...cached(within, byJson).direct.keys()];
      const values = (side === 'input' ? inputsOf(within, written) : written).map(toJson);
      return within.hooks.jsonSchema?.(side, values) ?? listValues(values);
    },
  );
}

function read(within: Searched, input: unknown): unknown {
  const found = holders(within, input);
  if (found.length > 1) throw fail.ambiguous(within.name, input, found);
  const member =
    found[0] ?? (within.hooks.inSchema?.(input) !== false && lookup(within, revive(within, input)));
  if (!owns(within.type, member)) throw fail.notValid(within.name, input);
  return member;
}

/** JSON has a bigint as decimal text. */
function revive(tables: Tables, input: unknown): unknown {
  return isIntegerText(input) && hasBigints(tables) ? BigInt(input) : input;
}

/** The members that an input stands for. No hook runs. */
export function holders(within: Searched, input: unknown): AnyMember[] {
  const found = find(within, input);
  if (found) return [found];
  const revived = find(within, revive(within, input));
  return cached(within, byJson).get(input) ?? (revived ? [revived] : []);
}

/** The JSON that `validate` takes: what members write and what else finds one, if only one. */
function inputsOf(within: Searched, written: unknown[]): unknown[] {
  const others = within.byValue.entries().flatMap(([value]) => [toJson(value), repr(value)]);
  return soleInputs([...written, ...others], (input) => holders(within, input), equals);
}

function byJson({ members }: Tables): ValueMap<AnyMember[]> {
  return indexByJson(members.values(), writtenAs, equals);
}

/** A member's JSON, or `undefined` if it cannot be written, as that would find another. */
export function writtenAs(member: AnyMember): unknown {
  return orUndefined(toJson, member);
}
