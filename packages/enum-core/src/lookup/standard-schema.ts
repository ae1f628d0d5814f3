import { equals, repr } from '@pyenum/builtins';
import { isIntegerText } from '@pyenum/internal/numerals';
import { createValueMap, type ValueMap } from '@pyenum/internal/value-map';
import { toJson } from '../member/to-json.ts';
import * as fail from '../messages.ts';
import { cached, type Tables } from '../registry/registry.ts';
import type { AnyMember } from '../types/member.ts';
import { find, hasBigints, lookup, owns, type Searched } from './by-value.ts';

const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'];

/** An enum's `~standard` property: a Standard Schema with its JSON Schema part. */
export function createSchema(within: Searched): object {
  const converter = (side: 'input' | 'output') => (options?: { target?: string }) => {
    if (options?.target && !TARGETS.includes(options.target)) {
      throw fail.badOption(within.name, 'target', TARGETS.join(' or '), options.target);
    }
    const written = [...cached(within, indexByJson).direct.keys()];
    const values = (side === 'input' ? inputsOf(within, written) : written).map(toJson);
    return within.hooks.jsonSchema?.(side, values) ?? listValues(values);
  };
  return {
    version: 1,
    vendor: 'pyenum',
    validate(input: unknown) {
      try {
        return { value: read(within, input) };
      } catch (error) {
        // The input is anybody's, so even a `missing` hook that trips on it is only a rejection.
        return { issues: [{ message: (error as Error)?.message ?? String(error) }] };
      }
    },
    jsonSchema: { input: converter('input'), output: converter('output') },
  };
}

function read(within: Searched, input: unknown): unknown {
  const found = holders(within, input);
  if (found.length > 1) throw fail.ambiguous(within.name, input, found);
  const member =
    found[0] ?? (within.hooks.inSchema?.(input) !== false && lookup(within, revive(within, input)));
  if (!owns(within.type, member) || isRounded(input, member))
    throw fail.notValid(within.name, input);
  return member;
}

/** `JSON.parse` has rounded so large a number, which may have been a neighbour of this bigint. */
function isRounded(input: unknown, { value }: AnyMember): boolean {
  return typeof value === 'bigint' && Number.isInteger(input) && !Number.isSafeInteger(input);
}

/** JSON has a bigint as decimal text. */
function revive(tables: Tables, input: unknown): unknown {
  return isIntegerText(input) && hasBigints(tables) ? BigInt(input) : input;
}

/** The members that an input stands for. No hook runs. */
function holders(within: Searched, input: unknown): AnyMember[] {
  const found = find(within, input);
  if (found) return [found];
  const revived = find(within, revive(within, input));
  return cached(within, indexByJson).get(input) ?? (revived ? [revived] : []);
}

/** The JSON that `validate` takes: what members write and what else finds one, if only one. */
function inputsOf(within: Searched, written: unknown[]): unknown[] {
  const others = within.byValue.entries().flatMap(([value]) => [toJson(value), repr(value)]);
  const inputs = createValueMap<true>(equals);
  for (const input of [...written, ...others]) {
    const [member, other] = holders(within, input);
    if (member && !other && !isRounded(input, member) && !inputs.get(input))
      inputs.add(input, true);
  }
  return [...inputs.direct.keys()];
}

function indexByJson({ members }: Tables): ValueMap<AnyMember[]> {
  const index = createValueMap<AnyMember[]>(equals);
  for (const member of new Set(members.values())) {
    const written = toJson(member);
    if (!index.get(written)?.push(member)) index.add(written, [member]);
  }
  return index;
}

function listValues(values: unknown[]): object {
  if (!values.length) return { not: {} };
  if (values.every(Number.isInteger)) return { type: 'integer', enum: values };
  const type = ['string', 'number'].find((each) => values.every((value) => typeof value === each));
  return { ...(type && { type }), enum: values };
}
