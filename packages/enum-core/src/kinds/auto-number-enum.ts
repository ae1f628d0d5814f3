import type { EnumBase } from '../types/base-and-enum.ts';
import type { NumberedTypes } from '../types/kinds.ts';
import { defineKind } from './define-kind.ts';
import { Enum } from './enum.ts';

/**
 * An enum that numbers its members from `start`, so an entry holds only the member's arguments.
 *
 * @example
 * const Paint = AutoNumberEnum('Paint', { SEA: '1246', RUST: '3497' }, { init: 'code' });
 * Paint.RUST.value; // 2
 */
export const AutoNumberEnum: EnumBase<NumberedTypes> = /* @__PURE__ */ defineKind(
  class extends Enum {},
  { name: 'AutoNumberEnum', numbered: true },
);
