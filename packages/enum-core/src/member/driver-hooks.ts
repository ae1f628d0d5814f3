import { repr, ValueError } from '@pyenum/builtins';
import { MEMBER } from '@pyenum/internal/brands';
import { clip } from '@pyenum/internal/clip';
import { isA, isArrayOrSet, isObject, isPlainObject } from '@pyenum/internal/objects';
import { badArgument } from '../messages.ts';
import { valueToJson } from './to-json.ts';

/** The value behind any members. A driver would drop a function or a symbol, or store its text. */
function dataOf(item: unknown): unknown {
  // Not `isMember`: a cloner's copy has the hooks too, and its value is as good.
  if (isObject(item) && MEMBER in item) return dataOf(item.value);
  if (typeof item === 'function' || typeof item === 'symbol') {
    throw badArgument('a database', 'data', item);
  }
  return item;
}

/** What `toPostgres` hands to `pg`, whose own JSON has `{}` for a set and no bigints. */
export function forPostgres(item: unknown): unknown {
  const value = dataOf(item);
  if (Array.isArray(value)) return Array.from(value, forPostgres);
  const isKnown =
    !isObject(value) || value.toPostgres || isA(value, Date) || ArrayBuffer.isView(value);
  return isKnown ? value : JSON.stringify(valueToJson(item as object, value));
}

/** What `toBSON` hands to `bson`, which asks only once, empties a set and wraps a wide bigint. */
export function forBson(item: unknown): unknown {
  const value = dataOf(item);
  if (typeof value === 'bigint' && BigInt.asIntN(64, value) !== value) {
    throw new ValueError(`${clip(repr(item))} does not fit a signed 64-bit integer`);
  }
  if (!isObject(value)) return value;
  if (typeof value.toBSON === 'function') return value.toBSON();
  if (isArrayOrSet(value)) return Array.from(value, forBson);
  if (isA(value, Map)) return new Map(forBson([...value]) as []);
  return isPlainObject(value) ? Object.fromEntries(forBson(Object.entries(value)) as []) : value;
}
