import { ENUM, MEMBER, STATICS, TUPLE } from '@pyenum/internal/brands';
import { isObject, isPlainObject } from '@pyenum/internal/objects';
import * as messages from '../messages.ts';
import { show } from './place.ts';

/** What the codec uses of a member. */
export interface Member {
  readonly [brand: symbol]: unknown;
  readonly name: string;
  readonly value: unknown;
}

/** What the codec uses of an enum. */
export interface EnumType {
  (value: unknown): unknown;
  readonly [STATICS]: {
    readonly name: string;
    readonly members: ReadonlyMap<string, Member>;
    get(value: unknown): unknown;
  };
}

/** What the codec uses of a named tuple type. */
export interface TupleType {
  readonly name: string;
  make(items: unknown[]): unknown[];
}

/** The types of one codec, and the keys that stand for them in its text. */
export interface Registry {
  readonly types: ReadonlyMap<string, EnumType | TupleType>;
  readonly keys: ReadonlyMap<unknown, string>;
}

/** Whether a value is an enum. */
export function isEnumType(value: unknown): value is EnumType {
  return typeof value === 'function' && ENUM in value;
}

/** Whether a value is a named tuple type. */
export function isTupleType(value: unknown): value is TupleType {
  return typeof value === 'function' && TUPLE in value;
}

/** Whether a value is a member of an enum, or a combination of flags. */
export function isMember(value: unknown): value is Member {
  return isObject(value) && MEMBER in value;
}

/** A type's own name, which a member called `name` does not hide. */
export function nameOf(type: EnumType | TupleType): string {
  return (isEnumType(type) ? type[STATICS] : type).name;
}

/** Checks and copies the types. One that has several keys is written under the first. */
export function createRegistry(given: unknown): Registry {
  if (!isPlainObject(given)) throw new TypeError(messages.typesNotObject(show(given)));
  const types = new Map<string, EnumType | TupleType>();
  const keys = new Map<unknown, string>();
  for (const [key, type] of Object.entries(given)) {
    if (!isEnumType(type) && !isTupleType(type)) {
      throw new TypeError(messages.notAType(show(key), show(type)));
    }
    types.set(key, type);
    if (!keys.has(type)) keys.set(type, key);
  }
  return { types, keys };
}
