import { staticsOf } from '@pyenum/enum-core';
import { bitLength, isTooWide, MAX_NUMBER, toBits } from './integer.ts';
import * as fail from './messages.ts';
import { partsOf } from './parts.ts';
import type { Space } from './space.ts';

/**
 * The flag for an integer under the boundary, or the integer itself if that ejects it. For anything
 * else it gives `undefined`, or if `loud` throws the reason.
 */
export function resolve(space: Space, value: unknown, loud: boolean): unknown {
  const known = typeof value === 'number' && (value | 0) === value && space.cached(value);
  if (known) return known;
  const { boundary, mask, span, context } = space;
  const refuse = (error: () => Error): undefined => {
    if (loud) throw error();
  };
  const given = toBits(value);
  if (given === undefined) {
    return Number.isInteger(value) ? refuse(() => fail.unsafe(context.name, value)) : undefined;
  }
  if (isTooWide(given)) return refuse(() => fail.tooWide(context.name));

  let bits = given;
  const outside = bits > span || bits < ~span || (bits & (span ^ mask)) !== 0n;
  if (outside && boundary === 'strict')
    return refuse(() => fail.invalidValue(context, given, mask));
  if (outside && boundary === 'conform') bits &= mask;
  const ejected = outside && boundary === 'eject';
  if (bits < 0n && !ejected) {
    // Two's complement, in the flag's width or in the value's own if it is outside and wider.
    const own = outside ? 1n << BigInt(bitLength(bits)) : 0n;
    bits += own > span ? own : span + 1n;
  }
  if (!space.isBigint && (bits > MAX_NUMBER || bits < -MAX_NUMBER)) {
    return refuse(() => fail.needsBigint(context.name, given));
  }
  if (ejected) return space.toValue(bits);

  if (boundary === 'strict' && bits & ~space.singlesMask) {
    const { members, rest } = partsOf(space, bits);
    if (members.length && rest) return refuse(() => fail.noMembersWith(context, rest));
  }
  return space.flagFor(bits);
}

/** What calling the flag with an integer gives. Its `missing` hook runs only if it must. */
export function lookup(space: Space, bits: bigint): unknown {
  const found = resolve(space, bits, false);
  if (found !== undefined) return found;
  // The hook gets the flag's own type of value. `parse` is a look-up even with no members yet.
  const exact = Number.isSafeInteger(Number(bits));
  return staticsOf(space.context.type).parse(exact ? space.toValue(bits) : bits);
}
