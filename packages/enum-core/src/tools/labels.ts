import type { Row } from '@pyenum/internal/choices/row';
import type { AnyMember } from '../types/member.ts';
import { badLabel } from './messages.ts';

/** Gives the label of a member, or `undefined` to leave it the one that it has. */
export type Labeller<Member> = (member: Member) => string | undefined;

/** A named member with the label that it is given, or has: its `label`, or a status's `phrase`. */
export function rowOf(
  member: AnyMember,
  labeller: Labeller<never> | undefined,
  caller: string,
): Row {
  const { label, phrase } = member as { label?: unknown; phrase?: unknown };
  const text =
    labeller?.(member as never) ??
    (typeof label === 'function' ? label.call(member) : label) ??
    (phrase && typeof phrase === 'string' ? phrase : undefined);
  if (text !== undefined && typeof text !== 'string') throw badLabel(caller, member, text);
  return { name: member.name as string, value: member.value, label: text };
}
