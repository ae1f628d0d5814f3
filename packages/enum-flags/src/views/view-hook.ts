import type { AnyMember, KindHooks } from '@pyenum/enum-core';
import { flagSchemas, subsetsOf } from '@pyenum/internal/schema/flag-schema';
import type { Space } from '../combinations/space.ts';
import { isTooWide, MAX_NUMBER, toBits, union } from '../integers/arithmetic.ts';

const bitsIn = (flags: Iterable<AnyMember> = []): bigint =>
  union([...flags].map(({ value }) => toBits(value) ?? 0n));

/** What `subset`, `except` and `openEnum` mean for a flag: they allow bits, not members. */
export const viewHook =
  (space: Space): NonNullable<KindHooks['view']> =>
  (only, without, isOpen) => {
    const beyond = only ? ~bitsIn(only) : 0n;
    const denied = bitsIn(without);
    return {
      admits: (flag) =>
        flag.value === null
          ? !only || only.has(flag)
          : // An open view has no quarrel with the bits that no member has.
            !(BigInt(flag.value as number) & (denied | (isOpen ? beyond & space.mask : beyond))),
      union: bitsIn,
      narrow(schema, isInput, members) {
        const mask = bitsIn(only ?? members);
        return !only && space.policy === 'keep'
          ? schema
          : (flagSchemas(subsetsOf(mask), mask, schema.type === 'string', isInput)[0] as never);
      },
      keep(value) {
        const bits = toBits(value) ?? -1n;
        const fits = space.isBigint ? !isTooWide(bits) : bits <= MAX_NUMBER;
        return bits >= 0n && fits ? space.asValue(bits) : undefined;
      },
      keptSchemas: (isInput) =>
        flagSchemas(undefined, MAX_NUMBER, space.isBigint, true).slice(0, isInput ? 2 : 1),
      prepare: (flag) => space.adopt(flag),
    };
  };
