import { isMember, type KindHooks } from '@pyenum/enum-core';
import type { Space } from '../combinations/space.ts';
import { bitLength, isTooWide, MAX_NUMBER, toBits } from '../integers/arithmetic.ts';
import * as fail from '../messages.ts';

/** The hooks that make a flag's values: `auto()`, the checks, and number or bigint. */
export function valueHooks(space: Space): Pick<KindHooks, 'next' | 'value' | 'settle'> {
  const { name: owner, options } = space.context;
  // An `auto()` past bit 52 has to be a bigint, and must not pass for one that the user wrote.
  const outgrown = new Set<string>();
  let defined = false;
  space.isBigint = options.bigint === true || typeof options.start === 'bigint';
  return {
    next({ name, start, highest }) {
      const last = highest();
      const from = last === undefined ? start : last;
      const bits = toBits(from);
      if (bits === undefined) {
        throw Number.isInteger(from) ? fail.unsafe(owner, from) : fail.invalidFlagValue(from);
      }
      const next = last === undefined ? bits : 1n << BigInt(bitLength(bits));
      // Refused here already, or a million names would each get a wider value first.
      if (isTooWide(next)) throw fail.tooWide(owner);
      if (space.isBigint || next <= MAX_NUMBER) return space.asValue(next);
      outgrown.add(name);
      return next;
    },

    value([given], name) {
      const value = isMember(given) ? given.valueOf() : given;
      if (value === null || toBits(value) !== undefined) return value;
      throw fail.notAnInteger(`${owner}.${name}`, given);
    },

    settle(entries) {
      const written = entries.some((e) => typeof e.value === 'bigint' && !outgrown.has(e.name));
      space.isBigint ||= !defined && written;
      defined = true;
      let { mask } = space;
      for (const { name, value } of entries) {
        const bits = toBits(value) ?? 0n;
        if (isTooWide(bits)) throw fail.tooWide(owner);
        if (bits > MAX_NUMBER && !space.isBigint) throw fail.needsBigint(`${owner}.${name}`, bits);
        if (bits > 0n) mask |= bits;
      }
      for (const entry of entries) {
        const bits = toBits(entry.value);
        if (bits === undefined) continue;
        if (isOverflow(entry.value, mask))
          throw fail.overflow(`${owner}.${entry.name}`, Number(bits));
        entry.value = space.asValue(bits & mask);
      }
    },
  };
}

/**
 * Whether a negative number came from a shift into bit 31, as `1 << 31` and `0xff << 24` do, and
 * not from `~`. A real inversion that large takes away only bits that the flag has, and leaves some.
 */
function isOverflow(value: unknown, mask: bigint): boolean {
  if (typeof value !== 'number' || value > -(2 ** 16) || value < -(2 ** 31)) return false;
  const bits = BigInt(value);
  return value === -(2 ** 31) || (~bits & ~mask) !== 0n || (bits & mask) === 0n;
}
