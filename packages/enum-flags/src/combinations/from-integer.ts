import { type AnyMember, staticsOf } from '@pyenum/enum-core';
import { bitLength, isTooWide, MAX_NUMBER, toBits } from '../integers/arithmetic.ts';
import * as fail from '../messages.ts';
import { LAZY_NAME, partsOf } from './parts.ts';
import type { Flagged, Owner, Space } from './space.ts';
import { wordsOf } from './words.ts';

/** The flag for an integer, if it is in front of the cache. The boundary has allowed all of those. */
export function recall(space: Space, value: unknown): AnyMember | undefined {
  if (typeof value === 'bigint') {
    const words = wordsOf(value);
    const flag = space.inFront(words._low_, words._high_);
    return flag?._bits_ === value ? flag : undefined;
  }
  if (!Number.isSafeInteger(value) || (value as number) < 0) return undefined;
  return space.inFront((value as number) | 0, ((value as number) / 2 ** 32) | 0);
}

/**
 * The flag for an integer under the boundary, or the integer itself if that ejects it. For anything
 * else it gives `undefined`, or if `loud` throws the reason.
 */
export function resolve(space: Space, value: unknown, loud?: boolean): unknown {
  const found = recall(space, value) ?? applyBoundary(space, value);
  if (typeof found !== 'function') return found;
  if (loud) throw found();
}

/** For a refusal it gives a function that makes the error, which mostly nobody needs. */
function applyBoundary(space: Space, value: unknown): unknown {
  const { policy, mask, context } = space;
  const given = toBits(value);
  if (given === undefined) {
    return Number.isInteger(value) ? () => fail.unsafe(context.name, value) : undefined;
  }
  if (isTooWide(given)) return () => fail.tooWide(context.name);

  // A negative value is two's complement, in the flag's width or in its own if it is outside.
  const limit = given < 0n ? 1n << BigInt(bitLength(mask)) : 0n;
  let bits = given + limit;
  if (bits & ~mask) {
    if (policy === 'strict') return () => fail.invalidValue(context, given, mask);
    if (policy === 'conform') bits &= mask;
    else if (policy === 'eject') bits = given;
    else if (bits < 0n) bits = BigInt.asUintN(bitLength(given), given);
  }
  if (!space.isBigint && (bits > MAX_NUMBER || bits < -MAX_NUMBER)) {
    return () => fail.needsBigint(context.name, given);
  }
  if (policy === 'eject' && bits & ~mask) return space.asValue(bits);
  if (policy === 'strict' && bits & ~space.singlesMask) {
    const parts = partsOf(space, bits);
    const rest = parts.pop();
    if (parts.length && typeof rest !== 'string') return () => fail.noMembersWith(context, rest);
  }
  return (
    recall(space, bits) ??
    space.intern(bits, () =>
      Object.freeze(Object.defineProperty(space.make(bits), 'name', LAZY_NAME)),
    )
  );
}

/**
 * What calling the flag with an integer gives. Its `missing` hook runs only if it must. An `owner`
 * that is an open view gets the bits that the boundary would refuse, trim or eject.
 */
export function lookup(space: Space, bits: bigint, owner: Owner = space.context.type): unknown {
  const isOpen = owner !== space.context.type;
  const found = resolve(space, bits) as Flagged | undefined;
  if (isOpen ? found?._bits_ === bits : found !== undefined) return found;
  // The hook gets the flag's own type of value. `parse` is a look-up even with no members yet.
  return (isOpen ? owner : staticsOf(owner).parse)(
    Number.isSafeInteger(Number(bits)) ? space.asValue(bits) : bits,
  );
}
