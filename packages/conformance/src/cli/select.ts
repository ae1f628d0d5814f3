import type { Case } from '../index.ts';
import { messages, Refusal } from './messages.ts';

/** The cases that any filter chooses. A filter that chooses none is a mistake, and is refused. */
export function select(
  cases: readonly Case[],
  filters: readonly string[],
  upstreamOnly = false,
): readonly Case[] {
  const isWanted = (item: Case) => !upstreamOnly || item.upstream !== null;
  if (filters.length === 0) return cases.filter(isWanted);
  const chosen = new Set(
    filters.flatMap((filter) => {
      const found = matching(cases, filter).filter(isWanted);
      if (found.length === 0) throw new Refusal(messages.onlyOwn(filter));
      return found;
    }),
  );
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
