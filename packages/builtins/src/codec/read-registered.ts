import { PARTS, STATICS } from '@pyenum/internal/brands';
import { equals } from '../equals.ts';
import { ValueError } from '../errors.ts';
import * as messages from '../messages.ts';
import { checkDepth, inside, type Place, show } from './place.ts';
import { readItems } from './read-built-in.ts';
import { attempt, type NestedTagReader, reject, type TagReader } from './reader.ts';
import {
  type EnumType,
  isEnumType,
  isMember,
  isTupleType,
  type Member,
  nameOf,
  type Registry,
  type TupleType,
} from './registry.ts';

export const readType: TagReader = ({ type }, place, registry) =>
  typeof type === 'string' ? typeFor(type, place, registry) : undefined;

export const readByValue: NestedTagReader = function* ({ type, value }, place, registry) {
  if (typeof type !== 'string') return undefined;
  const owner = enumFor(type, place, registry);
  checkDepth(place, 1);
  return withValue(owner, yield [value, inside(place, 'value')], place);
};

export const readByName: TagReader = ({ type, name }, place, registry) =>
  typeof type === 'string' && typeof name === 'string'
    ? named(enumFor(type, place, registry), name, place)
    : undefined;

export const readFlags: TagReader = ({ type, names, bits = '0' }, place, registry) => {
  if (typeof type !== 'string' || typeof bits !== 'string' || !/^\d+$/.test(bits)) return undefined;
  if (!Array.isArray(names) || names.some((name) => typeof name !== 'string')) return undefined;
  const owner = enumFor(type, place, registry);
  const asFlag = (member: Member) =>
    PARTS in member ? member : reject(place, messages.notAFlag(show(type)));
  let value = BigInt(bits);
  for (const name of names) value |= BigInt(asFlag(named(owner, name, place)).value as number);
  return asFlag(withValue(owner, value, place));
};

export const readTuple: NestedTagReader = function* ({ type, items }, place, registry) {
  if (typeof type !== 'string' || !Array.isArray(items)) return undefined;
  const owner = typeFor(type, place, registry);
  if (!isTupleType(owner)) reject(place, messages.notATuple(show(type)));
  const values = yield* readItems(items, place);
  return attempt(place, () => owner.make(values));
};

function typeFor(key: string, place: Place, registry: Registry): EnumType | TupleType {
  return registry.types.get(key) ?? reject(place, messages.unregistered(show(key)));
}

function enumFor(key: string, place: Place, registry: Registry): EnumType {
  const type = typeFor(key, place, registry);
  return isEnumType(type) ? type : reject(place, messages.notAnEnum(show(key)));
}

function named(owner: EnumType, name: string, place: Place): Member {
  const member = owner[STATICS].members.get(name);
  return member ?? reject(place, messages.noSuchName(nameOf(owner), show(name)));
}

function withValue(owner: EnumType, value: unknown, place: Place): Member {
  return attempt(place, () => {
    const found = owner(value);
    // Given bits that it no longer has, a flag may eject them as a number, or drop them.
    if (isMember(found) && (!(PARTS in found) || equals(found.value, value))) return found;
    throw new ValueError(messages.noSuchValue(nameOf(owner), show(value)));
  });
}
