import { equals, type Plain, toPlain } from '@pyenum/builtins';
import {
  type Choice,
  type Chosen,
  type FieldValue,
  listChoices,
} from '@pyenum/internal/choices/list-choices';
import type { Row } from '@pyenum/internal/choices/row';
import { singleBits } from '@pyenum/internal/choices/single-bits';
import { isObject } from '@pyenum/internal/objects';
import { owns } from '../lookup/by-value.ts';
import { holders } from '../lookup/standard-schema.ts';
import { isMember } from '../member/guards.ts';
import { badOption } from '../messages.ts';
import type { Registry } from '../registry/registry.ts';
import type { AnyEnum } from '../types/any-enum.ts';
import type { AnyMember } from '../types/member.ts';
import { type Labeller, rowOf } from './labels.ts';
import { checkOptions } from './tool-options.ts';
import { builtIns, isFlag, scopeOf } from './views/scope.ts';
import type { Listed } from './views/view-types.ts';

/** The members that `label` may be asked about. With `current`, a view's may be one that it lacks. */
type Shown<Type, Current> = [Chosen<Current>] extends [never]
  ? Listed<Type>
  : Type extends { readonly '~view': true }
    ? Listed<Type> | (AnyMember & { readonly name: string })
    : Listed<Type>;

/**
 * The members as plain data for a form, in order and without aliases. For a flag they are its single
 * bits. A label is what the `label` option gives, else the member's `label` or `phrase`, else its
 * name in title case.
 *
 * @example
 * choices(StrEnum('Stage', 'IN_REVIEW')); // [{ value: 'in_review', label: 'In Review' }]
 * choices(Status, { label: (member) => t(member.name) });
 * choices(Status, { current: 'paused' }).at(-1); // { value: 'paused', label: 'paused' }
 */
export function choices<
  Type extends AnyEnum,
  Current extends AnyMember | Plain<Listed<Type>> | FieldValue = never,
>(
  type: Type,
  options: {
    /** Gives a member's label, or `undefined` to leave it the one that it has. */
    readonly label?: Labeller<Shown<Type, Current>> | undefined;
    /**
     * The member or value that the field holds. If no choice has it, one is added at the end, so
     * that a `<select>` does not show another. A flag gains one for each bit that it lacks.
     */
    readonly current?: Current;
  } = {},
): Choice<Plain<Listed<Type>> | Plain<Chosen<Current>>>[] {
  const { registry } = scopeOf(type, 'choices');
  checkOptions('choices', options, { label: 'function', current: 'any' });
  const row = (member: AnyMember, value: unknown = member): Row => ({
    ...rowOf(member, options.label, 'choices'),
    value: toPlain(value),
  });
  const listed = new Set(builtIns(type));
  const rowsOf = (current: unknown): Row[] =>
    valuesIn(registry, current).flatMap((value) => {
      // No `missing` hook is asked: its fallback is just the other choice that must not be shown.
      const [found, other] = holders(registry, value);
      const member = owns(registry.type, current) && !isFlag(registry) ? current : found;
      if (!member?.name || (other && member !== current)) return [{ value: toPlain(value) }];
      const isOffered = listed.has(member) && equals(toPlain(member), toPlain(value));
      return isOffered ? [] : [row(member, value)];
    });
  const rows = [...listed].map((member) => row(member));
  return listChoices(rows, options.current, rowsOf) as Choice<never>[];
}

/** The values that a form needs an option for, to hold `current`. */
function valuesIn(registry: Registry, current: unknown): unknown[] {
  const value = isMember(current) ? current.value : current;
  // The list of a `<select multiple>` would become one option.
  if (isObject(value) && ![...registry.listed].some((member) => isObject(member.value))) {
    throw badOption('choices', 'current', 'one value', current);
  }
  if (!isFlag(registry) || value === null) return [value];
  const bits = singleBits(value, builtIns(registry.type).all.value as number);
  if (!bits) throw badOption('choices', 'current', `a ${registry.name} or its bits`, current);
  return bits;
}
