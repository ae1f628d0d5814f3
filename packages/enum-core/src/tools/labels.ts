import type { AnyMember } from '../types/member.ts';
import { badLabel } from './messages.ts';

/** Gives the label of a member, or `undefined` to leave it the one that it has. */
export type Labeller<Member> = (member: Member) => string | undefined;

/** The label that a member is given, or has: its `label`, or the `phrase` of a status. */
export function labelOf(
  member: AnyMember,
  labeller: Labeller<never> | undefined,
  caller: string,
): string | undefined {
  const { label, phrase } = member as { label?: unknown; phrase?: unknown };
  const text =
    labeller?.(member as never) ??
    (typeof label === 'function' ? label.call(member) : label) ??
    (phrase && typeof phrase === 'string' ? phrase : undefined);
  if (text === undefined || typeof text === 'string') return text;
  throw badLabel(caller, member, text);
}

/** `IN_REVIEW` as `In Review`, by Python's `str.title`, as Django labels a choice. */
export function titleOf(name: string): string {
  return name.replaceAll('_', ' ').replace(/\p{Cased}+/gu, (word) => {
    const [first = ''] = word;
    // The capital of `ß` is two letters, and only the first stays one.
    const [capital, ...more] = first.toUpperCase();
    const rest = word.toLowerCase().slice(first.toLowerCase().length);
    return capital + more.join('').toLowerCase() + rest;
  });
}
