import { equals } from '@pyenum/builtins';
import { generatesValues } from '../definition/draft-entries.ts';
import { increment } from '../definition/generate-value.ts';
import { find } from '../lookup/by-value.ts';
import { duplicateOf, noValues, valueUsed } from '../messages.ts';
import { type FullKind, registryOf } from '../registry/registry.ts';
import type { EnumBase } from '../types/base-and-enum.ts';
import type { KindContext, KindHooks } from '../types/kind-contract.ts';
import type { MultiValueTypes } from '../types/kinds.ts';
import type { MultiValueMember } from '../types/member.ts';
import { defineKind } from './define-kind.ts';
import { Enum } from './enum.ts';

function hooks({ name: owner, type }: KindContext): KindHooks {
  let defined = false;
  // Whether the value is none of the arguments, being generated or made by `toValue`.
  const isApart = (value: unknown, args: readonly unknown[]): boolean =>
    generatesValues(registryOf(type, owner)) || !args.some((arg) => equals(arg, value));
  return {
    next(request) {
      if (request.bare) throw noValues(owner);
      return increment(request);
    },
    value(args) {
      if (!args.length) throw noValues(owner);
      return args[0];
    },
    place(member, _twin, args) {
      const values = [member.value, ...args];
      Object.defineProperty(member, 'values', {
        value: Object.freeze(isApart(member.value, args) ? values : [...args]),
        enumerable: true,
      });
      for (const value of values) {
        const holder = find(registryOf(type, owner), value);
        if (!holder || holder === member) continue;
        throw defined
          ? duplicateOf(owner, member.name as string, member.value, holder)
          : valueUsed(value);
      }
      return { values };
    },
    commit() {
      defined = true;
    },
  };
}

const kind: FullKind = { name: 'MultiValueEnum', firstIsValue: true, hooks };

/**
 * An enum whose members each have several values. The first is `value`, and any of them finds it.
 *
 * @example
 * const Answer = MultiValueEnum('Answer', { YES: ['yes', 'y', 1], NO: ['no', 'n', 0] });
 * Answer('y') === Answer.YES; // true
 */
export const MultiValueEnum: EnumBase<MultiValueTypes, MultiValueMember> =
  /* @__PURE__ */ defineKind(class extends Enum {}, kind);
