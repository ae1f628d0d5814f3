import { equals } from '@pyenum/builtins';
import { createValueMap } from '@pyenum/internal/value-map';
import { staticsOf } from '../lookup/statics.ts';
import { noLookupByValue } from '../messages.ts';
import type { EnumBase } from '../types/base-and-enum.ts';
import type { KindContext, KindHooks } from '../types/kind-contract.ts';
import type { NoAliasTypes } from '../types/kinds.ts';
import type { AnyMember } from '../types/member.ts';
import { defineKind } from './define-kind.ts';
import { Enum } from './enum.ts';

function hooks({ type }: KindContext): KindHooks {
  const holders = createValueMap<AnyMember>(equals);
  return {
    place: () => ({ values: [] }),
    commit(names) {
      for (const name of names) {
        const member = staticsOf(type).fromName(name);
        if (!holders.get(member.value)) holders.add(member.value, member);
      }
    },
    resolve(value, purpose) {
      if (purpose === 'has') return holders.get(value);
      throw noLookupByValue();
    },
  };
}

/**
 * An enum whose members stay separate when their values are equal. A look-up by value throws.
 *
 * @example
 * const Card = NoAliasEnum('Card', { JACK: 10, QUEEN: 10 });
 * Card.size; // 2
 */
export const NoAliasEnum: EnumBase<NoAliasTypes> = /* @__PURE__ */ defineKind(
  class extends Enum {},
  { name: 'NoAliasEnum', hooks },
);
