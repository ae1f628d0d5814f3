import { repr } from '@pyenum/builtins';
import { STATICS } from '@pyenum/internal/brands';
import { readOnlyMap } from '@pyenum/internal/read-only-map';
import { hide } from '../member/hide-properties.ts';
import * as fail from '../messages.ts';
import { type Base, cached, type Tables } from '../registry/registry.ts';
import type { StaticsOf } from '../types/any-enum.ts';
import { missingName } from './by-name.ts';
import { apart, get, has, type Searched } from './by-value.ts';
import { parse, tryParse } from './from-text.ts';
import { createSchema } from './standard-schema.ts';

const namesOf = ({ listed }: Tables): unknown => Object.freeze([...listed].map((m) => m.name));
const valuesOf = ({ listed }: Tables): unknown => Object.freeze([...listed].map((m) => m.value));

/**
 * An enum's statics. They sit between the enum and its base, so a member can hide one. Each is a
 * closure: it works detached, and the compiler can inline it (benchmarks `fromName`, `has`).
 */
export function createStatics(within: Searched): object {
  const { name, members, listed, hooks, options } = within;
  const { direct } = within.byValue;
  const hookless = !hooks.resolve && !options.missing;
  const isFinal = (value: unknown): boolean =>
    hookless && (typeof value === 'string' || typeof value === 'number');
  const slowGet = apart(get, within);
  const slowHas = apart(has, within);
  const slowFromName = apart(missingName, within);
  const statics = Object.create(within.base);
  hide(statics, {
    name,
    members: readOnlyMap(members, repr),
    get size() {
      return listed.size;
    },
    get names() {
      return cached(within, namesOf);
    },
    get values() {
      return cached(within, valuesOf);
    },
    get: (value: unknown) => (isFinal(value) ? direct.get(value) : slowGet(value)),
    has: (value: unknown) => (isFinal(value) ? direct.has(value) : slowHas(value)),
    fromName: (key: string) => members.get(key) ?? slowFromName(key),
    parse: (text: unknown) => parse(within, text),
    tryParse: (text: unknown) => tryParse(within, text),
    toObject: () => Object.fromEntries([...members].map(([key, { value }]) => [key, value])),
    '~standard': createSchema(within),
    [Symbol.iterator]: () => listed.values(),
    [STATICS]: statics,
  });
  return hide(statics, hooks.statics ?? {});
}

/** Puts on an enum those statics of a user's base class that have the names of built-in ones. */
export function keepOverrides(type: object, base: Base, statics: object): void {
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
