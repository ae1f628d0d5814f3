import { MEMBER, TUPLE } from '@pyenum/internal/brands';
import { ValueError } from '../errors.ts';
import * as messages from '../messages.ts';
import { explain, type Place, show } from './place.ts';
import { isEnumType, isMember, isTupleType, type Registry } from './registry.ts';
import { type Walk, walk } from './walk.ts';
import { writeBuiltIn } from './write-built-in.ts';
import { writeMember, writeTuple, writeType } from './write-registered.ts';
import { tag, type Writer } from './writer.ts';

/** The JSON text of the data. */
export function writeData(data: unknown, registry: Registry, byName: boolean): string {
  // The objects that the walk is inside, outermost first.
  const open = new Set<object>();

  function refuse(place: Place, reason: string): never {
    const inMemberValue = [...open].slice(0, place.depth).some(isMember);
    throw new TypeError(explain(place, reason + (inMemberValue ? messages.STORE_BY_NAME : '')));
  }

  function* writeObject(value: object, place: Place): Walk<string> {
    if (open.has(value)) throw new ValueError(explain(place, messages.CYCLE));
    open.add(value);
    // Members and tuples come first: they may be real dates or arrays.
    const writeKind = MEMBER in value ? writeMember : TUPLE in value ? writeTuple : writeBuiltIn;
    const text = yield* writeKind(value as never, place, writer);
    open.delete(value);
    return text;
  }

  const writer: Writer = { registry, byName, refuse };
  return walk(data, 'write', (value, place) => writeLeaf(value, place, writer), writeObject);
}

function writeLeaf(value: unknown, place: Place, writer: Writer): string {
  if (value === undefined) return tag('undefined');
  if (typeof value === 'bigint') return tag('bigint', { value: `"${value}"` });
  if (typeof value === 'number' && (!Number.isFinite(value) || Object.is(value, -0))) {
    return tag('number', { value: `"${show(value)}"` });
  }
  if (isEnumType(value) || isTupleType(value)) return writeType(value, place, writer);
  if (typeof value === 'function' || typeof value === 'symbol') {
    writer.refuse(place, messages.unsupported(typeof value));
  }
  return JSON.stringify(value);
}
