import { equals } from '@pyenum/builtins';
import { createValueMap, type ValueMap } from '@pyenum/internal/value-map';
import { toJson } from '../member/to-json.ts';
import * as fail from '../messages.ts';
import { cached, type Tables } from '../registry/registry.ts';
import type { AnyMember } from '../types/member.ts';
import { find, lookup, owns, type Searched } from './by-value.ts';

const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'];

/** An enum's `~standard` property: a Standard Schema with its JSON Schema part. */
export function createSchema(within: Searched): object {
  const convert = (options?: { target?: string }): object => {
    if (options?.target && !TARGETS.includes(options.target)) {
      throw fail.badOption(within.name, 'target', TARGETS.join(' or '), options.target);
    }
    return within.hooks.jsonSchema?.() ?? listValues(within);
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
    jsonSchema: { input: convert, output: convert },
  };
}

function read(within: Searched, input: unknown): unknown {
  const found = find(within, input);
  if (found) return found;
  const written = cached(within, indexByJson).get(input) ?? [];
  if (written.length > 1) throw fail.ambiguous(within.name, input, written);
  const [first] = within.members.values();
  const isDecimal = typeof input === 'string' && /^-?\d{1,20000}$/.test(input);
  const value = isDecimal && typeof first?.value === 'bigint' ? BigInt(input) : input;
  const member = written[0] ?? lookup(within, value);
  if (!owns(within.type, member)) throw fail.notValid(within.name, input);
  return member;
}

function indexByJson({ members }: Tables): ValueMap<AnyMember[]> {
  const index = createValueMap<AnyMember[]>(equals);
  for (const member of new Set(members.values())) {
    const written = toJson(member);
    if (!index.get(written)?.push(member)) index.add(written, [member]);
  }
  return index;
}

function listValues(within: Searched): object {
  const values = [...cached(within, indexByJson).direct.keys()].map(toJson);
  if (!values.length) return { not: {} };
  if (values.every(Number.isInteger)) return { type: 'integer', enum: values };
  const type = ['string', 'number'].find((each) => values.every((value) => typeof value === each));
  return { ...(type && { type }), enum: values };
}
