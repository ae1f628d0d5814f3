import { STATICS } from '../../../internal/brands.ts';
import { readOnlyMap } from '../../../internal/read-only-map.ts';
import { hide } from './hide.ts';
import { apart, get, has } from './lookup.ts';
import * as fail from './messages.ts';
import { parse, tryParse } from './parse.ts';
import { cached, type Registry } from './registry.ts';
import { createSchema } from './schema.ts';
import type { StaticsOf } from './types/enum.ts';

const namesOf = ({ listed }: Registry): unknown => Object.freeze([...listed].map((m) => m.name));
const valuesOf = ({ listed }: Registry): unknown => Object.freeze([...listed].map((m) => m.value));

/**
 * An enum's statics. They sit between the enum and its base, so a member can hide one. Each is a
 * closure: it works detached, and the compiler can inline it (benchmarks `fromName`, `has`).
 */
export function createStatics(registry: Registry): object {
  const { name, members, listed, hooks, options } = registry;
  const { direct } = registry.byValue;
  const hookless = !hooks.resolve && !options.missing;
  const isFinal = (value: unknown): boolean =>
    hookless && (typeof value === 'string' || typeof value === 'number');
  const slowGet = apart(get, registry);
  const slowHas = apart(has, registry);
  const statics = Object.create(registry.base);
  hide(statics, {
    name,
    members: readOnlyMap(members),
    get size() {
      return listed.size;
    },
    get names() {
      return cached(registry, namesOf);
    },
    get values() {
      return cached(registry, valuesOf);
    },
    get: (value: unknown) => (isFinal(value) ? direct.get(value) : slowGet(value)),
    has: (value: unknown) => (isFinal(value) ? direct.has(value) : slowHas(value)),
    fromName(key: string) {
      const member = members.get(key);
      if (member === undefined) throw fail.unknownName(key);
      return member;
    },
    parse: (text: unknown) => parse(registry, text),
    tryParse: (text: unknown) => tryParse(registry, text),
    toObject: () => Object.fromEntries([...members].map(([key, { value }]) => [key, value])),
    '~standard': createSchema(registry),
    [Symbol.iterator]: () => listed.values(),
    [STATICS]: statics,
  });
  return hide(statics, hooks.statics ?? {});
}

/** Puts on an enum those statics of a user's base class that have the names of built-in ones. */
export function keepOverrides({ type, base }: Registry, statics: object): void {
  const chain: object[] = [];
  for (let link = base; link !== Function.prototype; link = Object.getPrototypeOf(link)) {
    chain.push(link);
  }
  for (const key of Reflect.ownKeys(statics)) {
    const holder = key !== 'name' && key in base && chain.find((link) => Object.hasOwn(link, key));
    if (holder && !Object.hasOwn(holder, STATICS)) {
      const descriptor = Object.getOwnPropertyDescriptor(holder, key);
      Object.defineProperty(type, key, { ...descriptor, enumerable: false });
    }
  }
}

/**
 * An enum's built-in statics, even those that a member's name hides.
 *
 * @example
 * const Field = Enum('Field', 'name size');
 * staticsOf(Field).size; // 2
 */
export function staticsOf<Type extends object>(type: Type): StaticsOf<Type> {
  const statics = (type as { [STATICS]?: StaticsOf<Type> } | undefined)?.[STATICS];
  if (!statics) throw fail.notAnEnum('staticsOf', type);
  return statics;
}
