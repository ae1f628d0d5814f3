import type { AnyMember } from './types/member.ts';

/** Members by a text that several of them may share. */
export type TextIndex = Map<string | undefined, Set<AnyMember>>;

/** Files a member under a text. */
export function file(index: TextIndex, text: string | undefined, member: AnyMember): void {
  index.set(text, (index.get(text) ?? new Set<AnyMember>()).add(member));
}
