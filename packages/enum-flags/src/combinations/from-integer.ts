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
  return recall(space, value) ?? applyBoundary(space, value, loud);
}

function applyBoundary(space: Space, value: unknown, loud?: boolean): unknown {
  const { policy, mask, context } = space;
  const refuse = (error: () => Error): undefined => {
    if (loud) throw error();
  };
  const given = toBits(value);
  if (given === undefined) {
    return Number.isInteger(value) ? refuse(() => fail.unsafe(context.name, value)) : undefined;
  }
  if (isTooWide(given)) return refuse(() => fail.tooWide(context.name));

  // A negative value is two's complement, in the flag's width or in its own if it is outside.
  const limit = given < 0n ? 1n << BigInt(bitLength(mask)) : 0n;
  let bits = given + limit;
  if (bits & ~mask) {
    if (policy === 'strict') return refuse(() => fail.invalidValue(context, given, mask));
    if (policy === 'conform') bits &= mask;
    else if (policy === 'eject') bits = given;
    else if (bits < 0n) bits = BigInt.asUintN(bitLength(given), given);
  }
  if (!space.isBigint && (bits > MAX_NUMBER || bits < -MAX_NUMBER)) {
    return refuse(() => fail.needsBigint(context.name, given));
  }
  if (policy === 'eject' && bits & ~mask) return space.asValue(bits);
  if (policy === 'strict' && bits & ~space.singlesMask) {
    const [names, rest] = partsOf(space, bits);
    if (names.length && rest) return refuse(() => fail.noMembersWith(context, rest));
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
  const { type } = space.context;
  const found = resolve(space, bits) as Flagged | undefined;
  if (owner === type ? found !== undefined : found?._bits_ === bits) return found;
  // The hook gets the flag's own type of value. `parse` is a look-up even with no members yet.
  return (owner === type ? staticsOf(type).parse : owner)(
    Number.isSafeInteger(Number(bits)) ? space.asValue(bits) : bits,
  );
}
