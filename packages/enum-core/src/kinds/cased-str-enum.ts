import { wrongCase } from '../messages.ts';
import type { EnumBase } from '../types/base-and-enum.ts';
import type { Kind } from '../types/kind-contract.ts';
import type { StrTypes } from '../types/kinds.ts';
import type { ValuedMember } from '../types/member.ts';
import { defineKind } from './define-kind.ts';
import { StrEnum } from './str-enum.ts';

function cased(name: string, wanted: string, convert: (text: string) => string): Kind {
  return {
    name,
    hooks: (_context, inherited) => ({
      next: (request) => convert(request.name),
      value(...given) {
        const value = inherited.value?.(...given) as string;
        if (convert(value) !== value) throw wrongCase(value, wanted);
        return value;
      },
    }),
  };
}

/**
 * A `StrEnum` whose values are in upper case. `auto()` is the name in upper case.
 *
 * @example
 * UpperStrEnum('Verb', 'get put').get.value; // 'GET'
 */
export const UpperStrEnum: EnumBase<
  StrTypes<'upper'>,
  ValuedMember<string>
> = /* @__PURE__ */ defineKind(
  class extends StrEnum {},
  /* @__PURE__ */ cased('UpperStrEnum', 'upper', (text) => text.toUpperCase()),
);

/**
 * A `StrEnum` that refuses a value that is not in lower case.
 *
 * @example
 * LowerStrEnum('Tag', { BOLD: 'B' }); // throws ValueError: 'B' is not lower-case
 */
export const LowerStrEnum: EnumBase<StrTypes, ValuedMember<string>> = /* @__PURE__ */ defineKind(
  class extends StrEnum {},
  /* @__PURE__ */ cased('LowerStrEnum', 'lower', (text) => text.toLowerCase()),
);
