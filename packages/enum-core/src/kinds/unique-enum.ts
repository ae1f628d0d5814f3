import { staticsOf } from '../lookup/statics.ts';
import { duplicateNames, duplicateOf } from '../messages.ts';
import type { EnumBase } from '../types/base-and-enum.ts';
import type { KindContext, KindHooks } from '../types/kind-contract.ts';
import type { AnyMember } from '../types/member.ts';
import { defineKind } from './define-kind.ts';
import { Enum } from './enum.ts';

function hooks({ name: owner, type }: KindContext): KindHooks {
  let defined = false;
  return {
    commit(names) {
      const aliases = new Map<AnyMember, string[]>();
      for (const name of names) {
        const member = staticsOf(type).fromName(name);
        if (member.name === name) continue;
        if (defined) throw duplicateOf(owner, name, member.value, member);
        if (!aliases.has(member)) aliases.set(member, []);
        aliases.get(member)?.push(name);
      }
      if (aliases.size) throw duplicateNames(owner, aliases);
      defined = true;
    },
  };
}

/**
 * An enum that refuses aliases, when it is defined and when it is extended.
 *
 * @example
 * UniqueEnum('Color', { RED: 1, ROUGE: 1 }); // throws ValueError
 */
export const UniqueEnum: EnumBase = /* @__PURE__ */ defineKind(class extends Enum {}, {
  name: 'UniqueEnum',
  hooks,
});
