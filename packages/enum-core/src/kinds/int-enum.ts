import type { EnumBase } from '../types/base-and-enum.ts';
import type { IntTypes } from '../types/kinds.ts';
import type { ValuedMember } from '../types/member.ts';
import { defineKind } from './define-kind.ts';
import { toInteger } from './int-value.ts';
import { ReprEnum } from './repr-enum.ts';

/**
 * An enum of integers. A member equals its value, prints as it and converts to it.
 *
 * @example
 * const Level = IntEnum('Level', { LOW: 1, HIGH: 2 });
 * Level.LOW < Level.HIGH; // true
 */
export const IntEnum: EnumBase<
  IntTypes,
  ValuedMember<number | bigint>
> = /* @__PURE__ */ defineKind(class extends ReprEnum {}, {
  name: 'IntEnum',
  typed: true,
  isValue: true,
  hooks: (context) => ({ value: (args, name) => toInteger(args, context.name, name) }),
});
