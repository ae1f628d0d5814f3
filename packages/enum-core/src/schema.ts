import { createValueMap, type ValueMap } from '../../../internal/value-map.ts';
import { toJson } from './json.ts';
import { find, lookup, owns } from './lookup.ts';
import * as fail from './messages.ts';
import { cached, type Registry } from './registry.ts';
import type { AnyMember } from './types/member.ts';

const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'];

/** An enum's `~standard` property: a Standard Schema with its JSON Schema part. */
export function createSchema(registry: Registry): object {
  const convert = (options?: { target?: string }): object => {
    if (options?.target && !TARGETS.includes(options.target)) {
      throw fail.badOption(registry.name, 'target', TARGETS.join(' or '), options.target);
    }
    return registry.hooks.jsonSchema?.() ?? listValues(registry);
  };
  return {
    version: 1,
    vendor: 'pyenum',
    validate(input: unknown) {
      try {
        return { value: read(registry, input) };
      } catch (error) {
        // The input is anybody's, so even a `missing` hook that trips on it is only a rejection.
        return { issues: [{ message: (error as Error)?.message ?? String(error) }] };
      }
    },
    jsonSchema: { input: convert, output: convert },
  };
}

function read(registry: Registry, input: unknown): unknown {
  const found = find(registry, input);
  if (found) return found;
  const written = cached(registry, indexByJson).get(input) ?? [];
  if (written.length > 1) throw fail.ambiguous(registry.name, input, written);
  const [first] = registry.members.values();
  const isDecimal = typeof input === 'string' && /^-?\d{1,20000}$/.test(input);
  const value = isDecimal && typeof first?.value === 'bigint' ? BigInt(input) : input;
  const member = written[0] ?? lookup(registry, value);
  if (!owns(registry, member)) throw fail.notValid(registry.name, input);
  return member;
}

function indexByJson({ members }: Registry): ValueMap<AnyMember[]> {
  const index = createValueMap<AnyMember[]>();
  for (const member of new Set(members.values())) {
    const written = toJson(member);
    if (!index.get(written)?.push(member)) index.add(written, [member]);
  }
  return index;
}

function listValues(registry: Registry): object {
  const values = [...cached(registry, indexByJson).direct.keys()].map(toJson);
  if (!values.length) return { not: {} };
  if (values.every(Number.isInteger)) return { type: 'integer', enum: values };
  const type = ['string', 'number'].find((each) => values.every((value) => typeof value === each));
  return { ...(type && { type }), enum: values };
}
