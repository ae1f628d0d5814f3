import { type Plain, toPlain } from '@pyenum/builtins';
import type { AnyEnum } from '../types/any-enum.ts';
import { type Labeller, labelOf, titleOf } from './labels.ts';
import { checkOptions } from './tool-options.ts';
import { builtIns, scopeOf } from './views/scope.ts';
import type { Listed } from './views/view-types.ts';

/**
 * One option of a `<select>`, or one checkbox.
 *
 * @example
 * const choice: Choice<'draft'> = { value: 'draft', label: 'Not sent yet' };
 */
export interface Choice<Value = unknown> {
  value: Value;
  label: string;
}

/**
 * The members as plain data for a form, in order and without aliases. For a flag they are its single
 * bits. A label is what the `label` option gives, else the member's `label` or `phrase`, else its
 * name in title case.
 *
 * @example
 * choices(StrEnum('Stage', 'IN_REVIEW')); // [{ value: 'in_review', label: 'In Review' }]
 * choices(Status, { label: (member) => t(member.name) });
 */
export function choices<Type extends AnyEnum>(
  type: Type,
  options: { readonly label?: Labeller<Listed<Type>> | undefined } = {},
): Choice<Plain<Listed<Type>>>[] {
  scopeOf(type, 'choices');
  checkOptions('choices', options, { label: 'function' });
  return [...builtIns(type)].map((member) => ({
    value: toPlain(member) as Plain<Listed<Type>>,
    label: labelOf(member, options.label, 'choices') ?? titleOf(member.name as string),
  }));
}
