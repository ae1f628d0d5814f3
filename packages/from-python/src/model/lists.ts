import type { PythonChoice, PythonEntry, PythonEnum, PythonValue } from '../describe/protocol.ts';
import { counted, some } from '../finding.ts';
import { constantsOf } from './list-names.ts';
import { isMadeUp, nameOfChoice, spelling } from './member-names.ts';
import { NoCounterpart, type Surroundings } from './values.ts';

/** An enum that was made from a list. */
interface ListedEnum extends PythonEnum {
  /** For each member whose name is made up and that has no label, the text of its value. */
  readonly valueLabels?: readonly (string | undefined)[];
}

const ABSENT = { absent: true } as const;

/** Whether `--choices` has found something under a list's name that gives no member. */
export const isEmptyList = ({ found, choices }: PythonEnum): boolean =>
  found === 'sought' && !choices?.some(({ value }) => value !== null);

/** What a choice has besides its value, by the name of the attribute that it becomes. */
function attributesOf({
  label,
  group,
  extras,
  extraNames,
}: PythonChoice): Map<string, PythonValue> {
  const all = new Map<string, PythonValue>();
  if (label !== null) all.set('label', label);
  if (group !== null) all.set('group', group);
  for (const [at, item] of extras.entries()) {
    let name = extraNames[at] ?? `extra${at ? at + 1 : ''}`;
    while (all.has(name)) name += '_';
    all.set(name, item);
  }
  return all;
}

/** A `Literal` alias or a list of choices, as the enum that it would be. */
export function asEnum(given: PythonEnum, notes: string[]): ListedEnum {
  if (!given.choices) return given;
  const all = withoutRepeats(given.choices, notes);
  const none = all.find(({ value }) => value === null);
  if (none?.label === null) notes.push('None is no member. Add `| null` where it is allowed');
  const choices = all.filter((each) => each !== none);
  if (!choices.length) throw new NoCounterpart('it has no value but None');
  const constants = choices.map(constantsOf(given));
  const names = namesOf(choices, constants, notes);
  const rows = choices.map(attributesOf);
  const attributes = new Set(rows.flatMap((row) => [...row.keys()]));
  return {
    ...given,
    entries: choices.map(({ value }, at) => ({
      name: names[at] as string,
      value,
      remark: constants[at]?.remark,
    })),
    attributes: [...attributes].map((name) => ({
      name,
      values: rows.map((row, at) => [
        names[at] as string,
        row.has(name) ? (row.get(name) as PythonValue) : ABSENT,
      ]),
    })),
    valueLabels: choices.map(({ value, label }, at) => {
      const name = names[at] as string;
      const isNeeded = label === null && name !== constants[at]?.name && isMadeUp(name, value);
      return isNeeded ? spelling(value) : undefined;
    }),
    ...(typeof none?.label === 'string' && { emptyLabel: none.label }),
  };
}

/** A member with no label is shown by its name. One whose name is made up gets its value's text. */
export function withValueLabels(given: ListedEnum): PythonEnum {
  const { valueLabels = [], entries, attributes } = given;
  if (valueLabels.every((label) => label === undefined)) return given;
  const values = entries.map(({ name }, at): [string, PythonValue] => [
    name,
    valueLabels[at] ?? ABSENT,
  ]);
  return { ...given, attributes: [{ name: 'label', values }, ...attributes] };
}

/** What the user is told of all the lists that `--choices` has found, in one note for each cause. */
export function notesOnLists(enums: readonly PythonEnum[], around: Surroundings): string[] {
  const originsOf = (lists: PythonEnum[]): string[] => lists.map(({ origin }) => origin);
  const hasFields = ({ found, choices = [] }: PythonEnum): boolean =>
    found === 'sought' && choices.some(({ group, extras }) => group !== null || extras.length);
  const empty = originsOf(enums.filter(isEmptyList));
  const richer = around.plain && !around.fields ? originsOf(enums.filter(hasFields)) : [];
  const notes: string[] = [];
  if (empty.length) {
    notes.push(
      `--choices leaves out what is empty, or is no list of values or of (value, label) rows: ${empty.join(', ')}.`,
    );
  }
  if (richer.length) {
    notes.push(
      `--fields would add the groups and further items of ${counted(richer.length, 'list')} of choices: ${some(richer, 3)}.`,
    );
  }
  return notes;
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

/**
 * The name of each choice. All that want one name give it up, so that a name never passes to another
 * value. Only a constant keeps its name, since Python has chosen that.
 */
function namesOf(
  choices: readonly PythonChoice[],
  constants: readonly (PythonEntry | undefined)[],
  notes: string[],
): string[] {
  const wishes = choices.map((choice, at) => constants[at]?.name ?? nameOfChoice(choice));
  const rivals = new Map<string, number>();
  for (const wish of wishes) rivals.set(wish, (rivals.get(wish) ?? 0) + 1);
  const holders = new Map<string, PythonChoice>();
  const fallbacks: string[] = [];
  for (const [index, choice] of choices.entries()) {
    let name = wishes[index] as string;
    if (rivals.get(name) !== 1 && !constants[index]) {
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
  return [...holders.keys()];
}
