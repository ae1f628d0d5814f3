import { needsDataType } from '../messages.ts';
import { registryOf } from '../registry/registry.ts';
import type { EnumBase } from '../types/base-and-enum.ts';
import { defineKind } from './define-kind.ts';
import { Enum } from './enum.ts';

/**
 * A base for `mixin` whose members print as their values, and keep an enum's `repr`.
 *
 * @example
 * const Ratio = mixin(Number, ReprEnum)('Ratio', { HALF: 0.5 });
 * String(Ratio.HALF); // '0.5'
 */
export const ReprEnum: EnumBase = /* @__PURE__ */ defineKind(class extends Enum {}, {
  name: 'ReprEnum',
  printsValue: true,
  hooks: ({ name, type }) => ({
    commit() {
      if (!registryOf(type, name).kind.isValue) throw needsDataType();
    },
  }),
});
