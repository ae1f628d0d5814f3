import type { Case } from '../index.ts';
import { messages, Refusal } from './messages.ts';

/** The cases that any filter chooses. A filter that chooses none is a mistake, and is refused. */
export function select(cases: readonly Case[], filters: readonly string[]): readonly Case[] {
  if (filters.length === 0) return cases;
  const chosen = new Set(filters.flatMap((filter) => matching(cases, filter)));
  return cases.filter((item) => chosen.has(item));
}

// A whole id comes first, or `test_repr` could never run without `test_repr_override`.
function matching(cases: readonly Case[], filter: string): Case[] {
  const rules: ((item: Case) => boolean)[] = [
    (item) => item.id === filter,
    (item) => item.package === filter.replace(/^@pyenum\//, ''),
    (item) => item.id.toLowerCase().includes(filter.toLowerCase()),
  ];
  const rule = rules.find((test) => cases.some(test));
  if (!rule) throw new Refusal(messages.noMatch(filter));
  return cases.filter(rule);
}
