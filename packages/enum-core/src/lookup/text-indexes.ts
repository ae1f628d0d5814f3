import { repr } from '@pyenum/builtins';
import { compose } from '@pyenum/internal/compose';
import type { Tables } from '../registry/registry.ts';
import type { AnyMember } from '../types/member.ts';
import { fold } from './fold-text.ts';

/** Members by a text that several of them may share. */
type TextIndex = Map<string, Set<AnyMember>>;

/** The members by how they print, by value, by name, and by name or value loosely spelt. */
export function indexSpellings(tables: Tables): [TextIndex, TextIndex, TextIndex, TextIndex] {
  const [printed, values, names, folded] = [new Map(), new Map(), new Map(), new Map()];
  for (const [name, member] of tables.members) {
    file(printed, String(member), member);
    file(names, compose(name), member);
    file(folded, fold(name), member);
  }
  for (const [value, member] of valuePairs(tables)) {
    if (typeof value === 'string') file(folded, fold(value), member);
    file(values, compose(typeof value === 'string' ? value : repr(value)), member);
  }
  // Blank text, or a row of hyphens, is not a loose spelling of anything.
  folded.delete('');
  return [printed, values, names, folded];
}

/** The members by number, by label or repr, and by label loosely spelt. */
export function indexDescriptions(tables: Tables): [TextIndex, TextIndex, TextIndex] {
  const [numbers, exact, folded] = [new Map(), new Map(), new Map()];
  for (const [value, member] of valuePairs(tables)) {
    const { label } = member as { label?: unknown };
    if (typeof value === 'number' || typeof value === 'bigint') file(numbers, `${value}`, member);
    file(exact, compose(repr(member)), member);
    if (typeof label === 'string' && fold(label)) {
      file(exact, compose(label), member);
      file(folded, fold(label), member);
    }
  }
  return [numbers, exact, folded];
}

function file(index: TextIndex, text: string, member: AnyMember): void {
  index.set(text, (index.get(text) ?? new Set<AnyMember>()).add(member));
}

/** Each member's own value, and each other value that finds one. */
function valuePairs({ members, byValue }: Tables): [unknown, AnyMember][] {
  const own = [...members.values()].map((member): [unknown, AnyMember] => [member.value, member]);
  return [...own, ...byValue.entries()];
}
