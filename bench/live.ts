// Twenty of each kind of type, all used before anything is measured, as in a real program. Code
// that they share has then seen many shapes, which is when it is slowest.
import { Enum, IntEnum, StrEnum } from '@pyenum/enum-core';
import { Flag, IntFlag } from '@pyenum/enum-flags';
import { NamedTuple } from '@pyenum/named-tuple';
import { BitField } from '@sapphire/bitfield';
import { Enum as EnumPlus } from 'enum-plus';
import { Record as ImmutableRecord } from 'immutable';
import { $enum } from 'ts-enum-util';
import { body, times } from './inputs.ts';

/** What TypeScript emits for a numeric `enum`. */
export function nativeEnum<Body extends Record<string, number>>(
  members: Body,
): Body & Record<number, string> {
  const native: Record<string | number, string | number> = {};
  for (const [name, value] of Object.entries(members)) {
    native[name] = value;
    native[value] = name;
  }
  return native as Body & Record<number, string>;
}

const numbered = times(20, (type) => body(`N${type}_`, 8, (index) => index));
const bits = times(20, (type) => body(`F${type}_`, 8, (index) => 1 << index));

export const enums = numbered.map((each, type) =>
  type % 2 ? Enum(`E${type}`, each) : IntEnum(`E${type}`, each),
);
export const natives = numbered.map(nativeEnum);
export const flags = bits.map((each, type) =>
  (type % 2 ? Flag : (IntFlag as unknown as typeof Flag))(`F${type}`, each),
);
export const bitFields = bits.map((each) => new BitField(each));
const texts = times(20, (type) => StrEnum(`S${type}`, Object.keys(numbered[type] ?? {})));
const tuples = times(20, (type) => NamedTuple(`T${type}`, [`a${type}`, `b${type}`, `c${type}`]));
const records = times(20, (type) => ImmutableRecord({ [`a${type}`]: 0, [`b${type}`]: 0 }));
const peers = numbered.map((each) => ({ plus: EnumPlus(each), wrapper: $enum(nativeEnum(each)) }));

/** Runs every shared path on all of the types. */
export function exerciseAll(): unknown[] {
  return times(20_000, (round) => {
    const [type, value] = [round % 20, round % 7];
    const [E, S, F, B] = [enums[type], texts[type], flags[type], bitFields[type]];
    const tuple = tuples[type]?.(value, 2, 3);
    const record = records[type]?.({ [`a${type}`]: value });
    return [
      [E?.(value).value, E?.get(99), E?.has(99), E?.fromName(`N${type}_${value}`)],
      [S?.(`n${type}_${value}`), S?.has('x'), S?.get('x')],
      [
        F?.(value)
          .or(F(round % 256))
          .has(F(1)),
        B?.has(B.union(value, round % 256), 1),
      ],
      [Reflect.get(tuple ?? {}, `a${type}`), Reflect.get(record ?? {}, `a${type}`)],
      [peers[type]?.plus.key(value), peers[type]?.wrapper.getKeyOrThrow(value)],
    ];
  }).slice(-1);
}
