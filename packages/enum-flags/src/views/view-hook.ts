import type { AnyMember, KindHooks } from '@pyenum/enum-core';
import type { Flagged, Space } from '../combinations/space.ts';
import { isTooWide, MAX_NUMBER, toBits } from '../integers/arithmetic.ts';

const union = (flags: Iterable<AnyMember> = []): bigint =>
  [...flags].reduce((all, flag) => all | (flag as Flagged)._bits_, 0n);

/** What `subset`, `except` and `openEnum` mean for a flag: they allow bits, not members. */
export const viewHook =
  (space: Space): NonNullable<KindHooks['view']> =>
  (only, without, isOpen) => {
    const beyond = only ? ~union(only) : 0n;
    const denied = union(without);
    return {
      // An open view has no quarrel with the bits that no member has.
      admits: (bits) => !(bits & (denied | (isOpen ? beyond & space.mask : beyond))),
      union,
      isBounded: !!only || space.policy !== 'keep',
      keep(value) {
        const bits = toBits(value) ?? -1n;
        const isLost = bits < 0n || isTooWide(bits) || (bits > MAX_NUMBER && !space.isBigint);
        return isLost ? undefined : space.asValue(bits);
      },
      prepare: (flag) => space.adopt(flag),
    };
  };
