import { type AnyMember, staticsOf } from '@pyenum/enum-core';
import { bitLength, isTooWide, MAX_NUMBER, toBits } from '../integers/arithmetic.ts';
import * as fail from '../messages.ts';
import { LAZY_NAME, partsOf } from './parts.ts';
import type { Space } from './space.ts';

/** The flag for an integer, if the cache has it. */
export function recall(space: Space, value: unknown): AnyMember | undefined {
  if (typeof value === 'bigint') return space.allowed(space.cellOf(value));
  if (!Number.isSafeInteger(value) || (value as number) < 0) return undefined;
  return space.keptAt((value as number) | 0, ((value as number) / 2 ** 32) | 0);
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
  if (policy === 'eject' && bits & ~mask) return space.toValue(bits);
  if (policy === 'strict' && bits & ~space.singlesMask) {
    const [names, rest] = partsOf(space, bits);
    if (names.length && rest) return refuse(() => fail.noMembersWith(context, rest));
  }
  return intern(space, bits);
}

/** The one object for bits that the boundary has allowed. */
function intern(space: Space, bits: bigint): AnyMember {
  const cell = space.cellOf(bits);
  cell.era = space.era;
  const known = space.allowed(cell);
  if (known) return known;
  const made = Object.freeze(Object.defineProperty(space.make(bits), 'name', LAZY_NAME));
  made._cell_.era = space.era;
  space.hold(made._cell_, made);
  return made;
}

/** What calling the flag with an integer gives. Its `missing` hook runs only if it must. */
export function lookup(space: Space, bits: bigint): unknown {
  return (
    resolve(space, bits) ??
    // The hook gets the flag's own type of value. `parse` is a look-up even with no members yet.
    staticsOf(space.context.type).parse(
      Number.isSafeInteger(Number(bits)) ? space.toValue(bits) : bits,
    )
  );
}
