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

/** Whether a flag of plain numbers has bits that the operators lose. */
export const losesBits = ({ kind, members }: EnumModel): boolean =>
  isFlag(kind) &&
  [...members.values()].some(({ value }) => typeof value === 'number' && value >= 2 ** 31);
