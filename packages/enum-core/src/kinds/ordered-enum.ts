import { equals } from '@pyenum/builtins';
import { compare } from '@pyenum/internal/compare';
import { isMember } from '../member/guards.ts';
import { notOrdered } from '../messages.ts';
import type { EnumBase } from '../types/base-and-enum.ts';
import type { KindTypes } from '../types/kinds.ts';
import type { OrderedMember } from '../types/member.ts';
import { defineKind } from './define-kind.ts';
import { Enum } from './enum.ts';

/**
 * An enum whose members `compare` with each other by value.
 *
 * @example
 * const Grade = OrderedEnum('Grade', { A: 5, B: 4 });
 * Grade.B.compare(Grade.A); // -1
 */
export const OrderedEnum: EnumBase<KindTypes, OrderedMember> = /* @__PURE__ */ defineKind(
  class extends Enum {
    compare(other: unknown): number {
      if (!isMember(other) || other.constructor !== this.constructor) throw notOrdered(this, other);
      return other === this ? 0 : compare(this.value, other.value, equals);
    }
  },
  { name: 'OrderedEnum' },
);
