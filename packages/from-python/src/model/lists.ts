import type { PythonChoice, PythonEnum, PythonValue } from '../describe/protocol.ts';
import { some } from '../finding.ts';
import { nameOfChoice, spelling } from './member-names.ts';
import { NoCounterpart } from './values.ts';

/** A `Literal` alias or a list of choices, as the enum that it would be. */
export function asEnum(given: PythonEnum, notes: string[]): PythonEnum {
  if (!given.choices) return given;
  const all = withoutRepeats(given.choices, notes);
  const none = all.find(({ value }) => value === null);
  if (none?.label === null) notes.push('None is no member. Add `| null` where it is allowed');
  const choices = all.filter((each) => each !== none);
  if (!choices.length) throw new NoCounterpart('it has no value but None');
  const named = withNames(choices, notes);
  const attribute = (name: 'label' | 'group') => ({
    name,
    values: named.map(([member, choice]): [string, PythonValue] => [
      member,
      choice[name] ?? { absent: true },
    ]),
  });
  return {
    ...given,
    entries: named.map(([name, { value }]) => ({ name, value })),
    attributes: (['label', 'group'] as const)
      .filter((name) => choices.some((choice) => choice[name] !== null))
      .map(attribute),
    ...(typeof none?.label === 'string' && { emptyLabel: none.label }),
  };
}

function withoutRepeats(choices: readonly PythonChoice[], notes: string[]): PythonChoice[] {
  const byValue = new Map<string, PythonChoice>();
  for (const choice of choices) {
    const key = JSON.stringify(choice.value);
    if (byValue.has(key) && choice.label !== null) {
      notes.push(`${key} is listed again. It is one member, with the last label, as Django shows`);
    }
    byValue.set(key, choice);
  }
  return [...byValue.values()];
}

/** All that want one name give it up, so that a name never passes to another value. */
function withNames(choices: PythonChoice[], notes: string[]): [string, PythonChoice][] {
  const wishes = choices.map(nameOfChoice);
  const rivals = new Map<string, number>();
  for (const wish of wishes) rivals.set(wish, (rivals.get(wish) ?? 0) + 1);
  const holders = new Map<string, PythonChoice>();
  const fallbacks: string[] = [];
  for (const [index, choice] of choices.entries()) {
    let name = wishes[index] as string;
    if (rivals.get(name) !== 1) {
      name = `VALUE_${spelling(choice.value)}`;
      fallbacks.push(name);
    }
    const holder = holders.get(name);
    if (holder) {
      const both = [holder, choice].map(({ value }) => JSON.stringify(value)).join(' and ');
      throw new NoCounterpart(`${both} would both be called ${name}`);
    }
    holders.set(name, choice);
  }
  if (fallbacks.length) notes.push(`${some(fallbacks)} are so called, as they would share a name`);
  return [...holders];
}
