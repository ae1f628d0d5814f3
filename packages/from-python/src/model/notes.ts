// What the user is told of an enum that is written, but not quite as Python has it.

import type { PythonEnum } from '../describe/protocol.ts';
import { type EnumModel, isFlag } from './model.ts';
import { identityOf, NoCounterpart, readValue, type Surroundings } from './values.ts';

/** Each note is a sentence about the enum, without its full stop. */
export function notesOnValues(model: EnumModel, given: PythonEnum, around: Surroundings): string[] {
  const notes: string[] = [];
  const textTypes = new Set<string>();
  for (const { name, aliasOf, value, writtenValue } of given.entries) {
    if (value && typeof value === 'object' && 'text' in value) textTypes.add(value.type);
    if (writtenValue === undefined) continue;
    const held = identityOf(model.members.get(name)?.value);
    let written: string;
    try {
      written = identityOf(readValue(writtenValue, around));
    } catch (error) {
      if (!(error instanceof NoCounterpart)) throw error;
      written = `a value ${error.message}`;
    }
    if (written === held) continue;
    notes.push(`${name} is ${held}, not ${written}, as Python takes it for an alias of ${aliasOf}`);
  }
  if (textTypes.size) notes.push(`its values are written as text (${[...textTypes].join(', ')})`);
  return notes;
}

const holdsDjangoText = (data: unknown): boolean =>
  typeof data === 'object' &&
  data !== null &&
  ('isDjangoOnly' in data ? data.isDjangoOnly === true : Object.values(data).some(holdsDjangoText));

/** A note if the file has a duration, or a time with a fraction of a second. */
export function noteOnDjangoText(model: EnumModel, given: PythonEnum): string[] {
  const written = [
    ...model.attributes,
    ...[...model.fields, ...model.shared].map(([name]) => name),
  ];
  const holders = [
    ...(holdsDjangoText(given.entries) ? ['values'] : []),
    ...[...given.attributes.map(({ name, values }) => [name, values] as const), ...given.shared]
      .filter(([name, data]) => written.includes(name) && holdsDjangoText(data))
      .map(([name]) => name),
  ];
  if (!holders.length) return [];
  return [
    `a duration or a fraction of a second in its ${holders.join(', ')} has the text of Django's JSON encoder. FastAPI and Django REST framework send other text`,
  ];
}

/** Whether a flag of plain numbers has bits that the operators lose. */
export const losesBits = ({ kind, members }: EnumModel): boolean =>
  isFlag(kind) &&
  [...members.values()].some(({ value }) => typeof value === 'number' && value >= 2 ** 31);
