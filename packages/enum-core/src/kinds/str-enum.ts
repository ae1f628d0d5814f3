import { isMember } from '../member/guards.ts';
import { notAString } from '../messages.ts';
import type { EnumBase } from '../types/base-and-enum.ts';
import type { StrTypes } from '../types/kinds.ts';
import type { ValuedMember } from '../types/member.ts';
import { defineKind } from './define-kind.ts';
import { ReprEnum } from './repr-enum.ts';

/**
 * An enum of strings. A member equals its value and prints as it. `auto()` is the name in lower
 * case.
 *
 * @example
 * const Mode = StrEnum('Mode', { FAST: auto(), SAFE: 'careful' });
 * `${Mode.FAST}`; // 'fast'
 */
export const StrEnum: EnumBase<StrTypes, ValuedMember<string>> = /* @__PURE__ */ defineKind(
  class extends ReprEnum {},
  {
    name: 'StrEnum',
    typed: true,
    isValue: true,
    hooks: () => ({
      next: ({ name }) => name.toLowerCase(),
      value([given]) {
        const value = isMember(given) ? given.valueOf() : given;
        if (typeof value !== 'string') throw notAString(given);
        return value;
      },
    }),
  },
);
