import { OWNER, PARTS, STATICS, TUPLE } from '@pyenum/internal/brands';
import { isPlainObject, isTypedArray } from '@pyenum/internal/objects';
import { equals } from '../equals.ts';
import * as messages from '../messages.ts';
import { checkDepth, inside, type Place, show } from './place.ts';
import { type EnumType, isEnumType, type Member, nameOf, type TupleType } from './registry.ts';
import type { Walk } from './walk.ts';
import { writeItems } from './write-built-in.ts';
import { tag, type Writer } from './writer.ts';

/** Writes an enum or a named tuple type itself. */
export function writeType(type: EnumType | TupleType, place: Place, writer: Writer): string {
  return tag('type', { type: keyOf(type, place, writer) });
}

/** Writes a member or a combination of flags, by value or by name. */
export function* writeMember(member: Member, place: Place, writer: Writer): Walk<string> {
  const owner = registeredOwner(member, writer);
  const parts = member[PARTS] as readonly (string | number | bigint)[] | undefined;
  const isUnknown = member.name === null && !parts;
  if (isUnknown && !writer.registry.keys.has(owner)) {
    writer.refuse(place, messages.unknownMember(show(member.value), nameOf(owner)));
  }
  const type = keyOf(owner, place, writer);
  const statics = owner[STATICS];
  if (!parts && !isUnknown && statics.members.get(member.name) !== member) {
    writer.refuse(place, messages.notOwnMember(nameOf(owner)));
  }
  // A view of a flag may allow bits without all of their names.
  const lacksName = parts?.some((part) => typeof part === 'string' && !statics.members.has(part));
  // In a `NoAliasEnum`, or once a value has been changed, only the name leads back.
  if (
    isUnknown ||
    lacksName ||
    (!writer.byName && (parts || holds(() => statics.get(copyOf(member.value)) === member)))
  ) {
    checkDepth(place, 1);
    return tag('member', { type, value: yield [member.value, inside(place, 'value')] });
  }
  if (!parts) return tag('member', { type, name: JSON.stringify(member.name) });
  const names = JSON.stringify(parts.filter((part) => typeof part === 'string'));
  const bits = parts.find((part) => typeof part !== 'string');
  return tag('flags', bits ? { type, names, bits: `"${BigInt(bits)}"` } : { type, names });
}

/** Writes a named tuple. */
export function* writeTuple(
  tuple: unknown[] & { [TUPLE]: TupleType },
  place: Place,
  writer: Writer,
): Walk<string> {
  const owner = tuple[TUPLE];
  const type = keyOf(owner, place, writer);
  const items = yield* writeItems(tuple, place, writer);
  // Reading runs the type's `review` hook again, which may change or refuse its own result.
  if (!holds(() => equals([...owner.make([...tuple])], [...tuple]))) {
    writer.refuse(place, messages.tupleChanges(nameOf(owner)));
  }
  return tag('tuple', { type, items });
}

/** A member's enum, or if that is not registered, the first view of it that is and allows the member. */
function registeredOwner(member: Member, { registry }: Writer): EnumType {
  const owner = member[OWNER] as EnumType;
  if (registry.keys.has(owner)) return owner;
  // A view shares the prototype of its enum.
  const view = [...registry.types.values()]
    .filter(isEnumType)
    .find((type) => type.prototype === owner.prototype && member instanceof type);
  return view ?? owner;
}

function keyOf(type: EnumType | TupleType, place: Place, writer: Writer): string {
  const key = writer.registry.keys.get(type);
  return JSON.stringify(key ?? writer.refuse(place, messages.unregistered(show(nameOf(type)))));
}

// A look-up finds the very object whatever it holds by now, but a reader has only a copy.
function copyOf(value: unknown): unknown {
  if (Array.isArray(value) && !(OWNER in value)) return [...value];
  if (isPlainObject(value)) return { ...value };
  const Type = (value as object | null)?.constructor as new (source: unknown) => unknown;
  const copies = isTypedArray(value) || [Date, Map, Set].includes(Type as never);
  return copies ? new Type(value) : value;
}

function holds(check: () => boolean): boolean {
  try {
    return check();
  } catch {
    return false;
  }
}
